#!/usr/bin/env bash
# Runs the daemon on vcan0 with can-utils as the other end, and prints what it says.
# can-kernel.test.ts prepares the folder and judges the output.
set -uo pipefail
folder=$1
work=$(mktemp -d)
said=$work/said
trap 'kill $(jobs -p) 2>/dev/null; wait; cat "$said"; rm -rf "$work"' EXIT

note() { echo "test: $1" >>"$said"; }
# Waits until the daemon has said something $2 times. The limit only guards against a hang.
await() {
  until (($(grep -c -- "$1" "$said") >= ${2:-1})); do
    ((SECONDS < 170)) || { note "never saw: $1"; exit 1; }
    sleep 0.2
  done
}
play() { canplayer -I "$folder/$1" vcan0=can0; }
play_for_ever() {
  canplayer -l i -I "$folder/steady.log" vcan0=can0 &
  player=$!
}

note start
play_for_ever
node dist/cli/main.js run --config "$folder/unit.toml" --data-dir "$work/data" --port 0 >>"$said" 2>&1 &
await 'vcan0: working'

# An error frame and a remote frame, both with the brake pipe's id, and another node's frame.
cansend vcan0 20000181#0000000000000000
cansend vcan0 181#R5
cansend vcan0 191#0000000000
await 'with error frames'

note bus-off
cansend vcan0 20000040#0000000000000000
await 'bus-off'
await 'ended. Link to the sensors lost'

if ip link set vcan0 down 2>/dev/null; then
  note down
  await 'the interface is down'
  ip link set vcan0 up
  kill "$player" 2>/dev/null
  play_for_ever
  await 'ended. Link to the sensors lost' 2
fi

note trip
candump -L vcan0 >"$work/logged" &
candump -ta -x -a vcan0 >"$work/printed" &
kill "$player"
play trip.log
await 'Brake pipe broken'
cp "$work/logged" "$work/printed" "$folder"
note end
