#!/bin/sh
# The steps of brakewatch-stick@.service. Usage: stick.sh choose|copy|pulled KERNEL-NAME
set -eu

name=$2
device=/dev/$name
folder=/run/brakewatch-stick
lamp_file=/var/lib/brakewatch/usb-status
efi_partition=c12a7328-f81f-11d2-ba4b-00a0c93ec93b

# Root writes nothing in a folder that another user owns. A full disk must not stop the download.
lamp() {
  echo "$1" | runuser -u brakewatch -- tee "$lamp_file" >/dev/null || true
}

# Succeeds for the one file system of a disk that gets the logs.
choose() {
  parent=$(lsblk -dnro PKNAME "$device")
  disk=/dev/${parent:-$name}
  # A Pi can boot from a USB disk, or keep its logs on one.
  if lsblk -nro MOUNTPOINT "$disk" | grep -qvE '^$|^/media/|^/run/media/'; then
    echo "$disk is in use by the system, so it is left alone"
    exit 1
  fi
  first=$(lsblk -nro KNAME,FSTYPE,PARTTYPE "$disk" |
    awk -v efi="$efi_partition" '$2 ~ /^(vfat|exfat)$/ && $3 != efi { print $1; exit }')
  # With no such file system the copy goes ahead, so that the lamp shows it failing.
  [ "${first:-$name}" = "$name" ]
}

give_up() {
  lamp failed
  systemctl stop brakewatch-export.service || true
  if mountpoint -q "$folder"; then systemd-mount --umount "$folder"; fi
}

copy() {
  trap give_up EXIT
  trap 'exit 1' TERM
  lamp copying
  type=$(lsblk -dnro FSTYPE "$device")
  options=noexec,nosuid,nodev,nosymfollow,noatime
  case $type in
    vfat) options=$options,utf8 ;;
    exfat) ;;
    *)
      echo "$device is formatted as $type; use a FAT32 or exFAT stick" >&2
      exit 1
      ;;
  esac
  # --bind-device acts only on an automount, so BindsTo does the same for the mount itself.
  systemd-mount --quiet --collect --automount=no --fsck=no --bind-device \
    --property="BindsTo=$(systemd-escape --path --suffix=device "$device")" \
    --type="$type" --owner=brakewatch --options="$options" "$device" "$folder"
  systemctl start brakewatch-export.service
  systemd-mount --quiet --umount "$folder"
  if mountpoint -q "$folder"; then exit 1; fi
  trap - EXIT
  lamp done
}

# Another stick may be using the lamp by now.
pulled() {
  if runuser -u brakewatch -- grep -qsx done "$lamp_file"; then lamp idle; fi
}

case $1 in
  choose | copy | pulled) "$1" ;;
  *) exit 2 ;;
esac
