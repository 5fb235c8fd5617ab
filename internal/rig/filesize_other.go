//go:build !linux

package rig

// CanLimitFiles is whether LimitFiles works on this system.
const CanLimitFiles = false

// LimitFiles fails the test, since only Linux can change another process's limits.
func (p *Process) LimitFiles(uint64) (lift func()) {
	p.t.Fatal("limiting another process's files needs Linux")
	return nil
}
