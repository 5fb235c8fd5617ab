package rig

import "golang.org/x/sys/unix"

// CanLimitFiles is whether LimitFiles works on this system.
const CanLimitFiles = true

// LimitFiles makes the system refuse the running program's writes beyond so many bytes of any file,
// until lift is called or the program ends. With zero, every write to a file fails.
func (p *Process) LimitFiles(bytes uint64) (lift func()) {
	pid, done := p.PID(), p.done
	var before unix.Rlimit
	if err := unix.Prlimit(pid, unix.RLIMIT_FSIZE, nil, &before); err != nil {
		p.t.Fatalf("read the limit of %s: %v", p.Path, err)
	}
	set := func(limit uint64) {
		select {
		case <-done:
		default:
			if err := unix.Prlimit(pid, unix.RLIMIT_FSIZE, &unix.Rlimit{Cur: limit, Max: before.Max}, nil); err != nil {
				p.t.Fatalf("limit the files of %s: %v", p.Path, err)
			}
		}
	}
	set(bytes)
	return func() { set(before.Cur) }
}
