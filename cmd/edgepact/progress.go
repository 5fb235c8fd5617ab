package main

import (
	"os"

	"github.com/cheggaaa/pb/v3"
	"github.com/spf13/cobra"
	"golang.org/x/term"
)

// progress is a bar on standard error. It draws nothing unless that is a terminal.
type progress struct {
	bar *pb.ProgressBar
	// file is the one being fetched, and before the bytes of all earlier ones.
	file   string
	before int64
}

func newProgress(cmd *cobra.Command) *progress {
	if out, isFile := cmd.ErrOrStderr().(*os.File); !isFile || !term.IsTerminal(int(out.Fd())) {
		return &progress{}
	}
	return &progress{bar: pb.Default.New(0).SetWriter(cmd.ErrOrStderr()).Set(pb.Bytes, true).Set(pb.SIBytesPrefix, true).SetMaxWidth(100)}
}

// show takes a total of zero as unknown.
func (p *progress) show(done, total int64) {
	if p.bar == nil {
		return
	}
	if p.bar.SetTotal(total).SetCurrent(done); !p.bar.IsStarted() {
		p.bar.Start()
	}
}

// showFile adds up the files of a folder, whose total a terminal learns only at the end.
func (p *progress) showFile(path string, done, size int64) {
	if p.bar == nil {
		return
	}
	if path != p.file {
		p.file, p.before = path, p.bar.Current()
	}
	if p.before > 0 {
		size = 0
	}
	p.show(p.before+done, size)
}

func (p *progress) finish() {
	if p.bar != nil && p.bar.IsStarted() {
		p.bar.Finish()
	}
}
