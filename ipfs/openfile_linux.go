package ipfs

import "syscall"

const noAccessTime = syscall.O_NOATIME
