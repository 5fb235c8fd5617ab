// Package problem carries errors over HTTP as RFC 9457 documents.
package problem

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"strings"
	"unicode"
)

const (
	mediaType  = "application/problem+json"
	typePrefix = "urn:edgepact:problem:"
)

// Problem is an error that a client is meant to see.
type Problem struct {
	Type   string `json:"type"`
	Title  string `json:"title"`
	Status int    `json:"status"`
	Detail string `json:"detail"`

	cause error
}

// New returns a problem. Code is a fixed name in lower case with dashes, for programs to match.
func New(status int, code, format string, args ...any) *Problem {
	title := strings.ToUpper(code[:1]) + strings.ReplaceAll(code[1:], "-", " ")
	return &Problem{Type: typePrefix + code, Title: title, Status: status, Detail: fmt.Sprintf(format, args...)}
}

// Because returns the problem with the error that led to it. The cause is for the log and for
// errors.Is. The client is not told it, since it may name paths or addresses.
func (p *Problem) Because(cause error) *Problem {
	with := *p
	with.cause = cause
	return &with
}

func (p *Problem) Error() string { return p.Detail }

// Unwrap returns the cause, or nil.
func (p *Problem) Unwrap() error { return p.cause }

// Cause returns what the client is not told of err: the cause of a problem, or else err itself.
func Cause(err error) error {
	if p, ok := errors.AsType[*Problem](err); ok {
		return p.cause
	}
	return err
}

// Code returns the code of the problem in err's chain, or "".
func Code(err error) string {
	if p, ok := errors.AsType[*Problem](err); ok {
		return strings.TrimPrefix(p.Type, typePrefix)
	}
	return ""
}

// Status returns the status of the problem in err's chain, or 0.
func Status(err error) int {
	if p, ok := errors.AsType[*Problem](err); ok {
		return p.Status
	}
	return 0
}

// Write answers a request with err. An error that is no Problem may name paths or addresses,
// so the client learns only that there was one: the caller should log it.
func Write(w http.ResponseWriter, err error) {
	p, ok := errors.AsType[*Problem](err)
	if !ok {
		p = New(http.StatusInternalServerError, "internal-error", "the server failed; its log has the cause")
	}
	header := w.Header()
	header.Set("Content-Type", mediaType)
	header.Set("Cache-Control", "no-store")
	header.Set("X-Content-Type-Options", "nosniff")
	if p.Status == http.StatusTooManyRequests || p.Status == http.StatusServiceUnavailable {
		header.Set("Retry-After", "1")
	}
	w.WriteHeader(p.Status)
	_ = json.NewEncoder(w).Encode(p) // the client is gone
}

// Read returns the problem in a failed response. The text is another party's, so it is cut short
// and stripped of control characters before it can reach a log or a terminal.
func Read(response *http.Response) *Problem {
	var p Problem
	if json.NewDecoder(io.LimitReader(response.Body, 8<<10)).Decode(&p) != nil || p.Detail == "" {
		return New(response.StatusCode, "unexpected-response", "the server answered with status %d", response.StatusCode)
	}
	p.Status, p.Detail = response.StatusCode, Clean(p.Detail)
	return &p
}

// Clean makes another party's text safe to print: one line of at most 500 characters.
func Clean(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, fmt.Sprintf("%.500s", text))
}
