#!/usr/bin/env bash
# Runs the daemon on vcan0 with can-utils as the other end, and prints what it says.
# can-kernel.test.ts prepares the current folder and judges the output.
set -uo pipefail
program=${BASH_SOURCE%/*}/../dist/cli/main.js
work=$(mktemp -d)
trap 'kill $(jobs -p) 2>/dev/null; wait; rm -rf "$work"' EXIT

# Passes the daemon's lines on until one holds the text. The limit only guards against a hang.
await() {
  local line
  while IFS= read -r -t 300 -u 3 line; do
    echo "$line"
    [[ $line == *"$1"* ]] && return
  done
  echo "test: never saw $1"
  exit 1
}
play_steadily() {
  canplayer -g 20 -l i -I steady.log vcan0=can0 &
  player=$!
}

echo 'test: start'
mkfifo "$work/said"
node "$program" run --config unit.toml --data-dir "$work/data" --port 0 &>"$work/said" &
exec 3<"$work/said"
await 'started on'
play_steadily
await 'vcan0: working'

# An error frame and a remote frame, both with the brake pipe's id.
cansend vcan0 20000181#0000000000000000
cansend vcan0 181#R5
await 'with error frames'

echo 'test: bus-off'
cansend vcan0 20000040#0000000000000000
await 'bus-off'
await '[ended] Link'

if ip link set vcan0 down 2>/dev/null; then
  echo 'test: down'
  await 'the interface is down'
  kill "$player" 2>/dev/null
  ip link set vcan0 up
  play_steadily
  await '[ended] Link'
fi

echo 'test: trip'
candump -L vcan0 >"$work/logged" &
candump -ta -x -a vcan0 >"$work/printed" &
kill "$player"
canplayer -g 20 -I trip.log vcan0=can0
await 'Brake pipe broken'
cp "$work/logged" "$work/printed" .
