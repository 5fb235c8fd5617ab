// Package rig starts real chains and IPFS daemons for tests, and proxies that make them fail.
// Everything listens on loopback and stops with its test.
package rig

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"syscall"
	"testing"
	"time"
)

// Root returns the checkout's folder.
func Root() string {
	_, file, _, _ := runtime.Caller(0)
	return filepath.Join(filepath.Dir(file), "..", "..")
}

// Tool returns the path of a program that "make tools" builds.
func Tool(t testing.TB, name string) string {
	t.Helper()
	path := filepath.Join(Root(), ".tools", "bin", name)
	if _, err := os.Stat(path); err != nil {
		t.Fatalf("%s is missing: run make tools", name)
	}
	return path
}

// Program builds edgepact and returns its path. $E2E_PROGRAM names one to use instead.
func Program() (string, error) {
	if given := os.Getenv("E2E_PROGRAM"); given != "" {
		return given, nil
	}
	path := filepath.Join(Root(), ".tools", "bin", "edgepact")
	if output, err := exec.Command("go", "build", "-ldflags=-w", "-o", path, filepath.Join(Root(), "cmd", "edgepact")).CombinedOutput(); err != nil {
		return "", fmt.Errorf("build edgepact: %w\n%s", err, output)
	}
	return path, nil
}

// Eventually waits for check to return nil, and fails the test with its last error after two minutes.
func Eventually(t testing.TB, check func() error) {
	t.Helper()
	for deadline := time.Now().Add(2 * time.Minute); ; time.Sleep(100 * time.Millisecond) {
		err := check()
		if err == nil {
			return
		}
		if time.Now().After(deadline) {
			t.Fatalf("gave up waiting: %v", err)
		}
	}
}

// Unless returns an error unless ok, for Eventually.
func Unless(ok bool, format string, args ...any) error {
	if ok {
		return nil
	}
	return fmt.Errorf(format, args...)
}

// Process is a program that a test can stop and start again. Its output is shown if the test fails.
type Process struct {
	t    testing.TB
	Path string
	Args []string
	Env  []string
	log  string
	cmd  *exec.Cmd
	done chan struct{}
}

// Start runs a program until the test ends.
func Start(t testing.TB, name string, env []string, path string, args ...string) *Process {
	p := &Process{t: t, Path: path, Args: args, Env: env, log: filepath.Join(t.TempDir(), "output")}
	t.Cleanup(func() {
		p.Kill()
		if output := p.Output(); t.Failed() && output != "" {
			t.Logf("output of %s:\n%s", name, output[max(0, len(output)-5000):])
		}
	})
	p.Start()
	return p
}

// Start runs the program again.
func (p *Process) Start() {
	log, err := os.OpenFile(p.log, os.O_APPEND|os.O_CREATE|os.O_WRONLY, 0o600)
	if err != nil {
		p.t.Fatal(err)
	}
	cmd, done := exec.Command(p.Path, p.Args...), make(chan struct{})
	// The output goes through a pipe, so that it is kept while LimitFiles stops the program's own writes.
	piped := struct{ io.Writer }{log}
	cmd.Env, cmd.Stdout, cmd.Stderr, cmd.WaitDelay = append(os.Environ(), p.Env...), piped, piped, time.Second
	if err := cmd.Start(); err != nil {
		p.t.Fatal(errors.Join(err, log.Close()))
	}
	go func() {
		_ = cmd.Wait() // the exit code is in ProcessState
		_ = log.Close()
		close(done)
	}()
	p.cmd, p.done = cmd, done
}

// Kill sends SIGKILL and waits.
func (p *Process) Kill() { p.signal(syscall.SIGKILL) }

// Stop sends SIGTERM and returns the exit code.
func (p *Process) Stop() int {
	p.signal(syscall.SIGTERM)
	return p.cmd.ProcessState.ExitCode()
}

func (p *Process) signal(signal syscall.Signal) {
	if p.cmd != nil {
		_ = p.cmd.Process.Signal(signal) // it may have ended
		<-p.done
	}
}

// Running reports whether the program has not ended.
func (p *Process) Running() bool {
	select {
	case <-p.done:
		return false
	default:
		return true
	}
}

// PID returns the running program's process id.
func (p *Process) PID() int { return p.cmd.Process.Pid }

// Output returns all that the program has printed, in every run.
func (p *Process) Output() string {
	output, _ := os.ReadFile(p.log)
	return string(output)
}
