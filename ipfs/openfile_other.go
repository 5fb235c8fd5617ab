//go:build !linux

package ipfs

const noAccessTime = 0
