package quick

import (
	"bytes"
	"net/http"
	"net/textproto"
	"net/url"
	"slices"
	"strings"

	"golang.org/x/net/http/httpguts"
)

// starts has the ways in which a simple request may begin. Between its downloads a terminal posts receipts, and a browser asks for options.
var starts = []string{"GET /", "HEAD /", "POST /", "OPTIONS /"}

// beginsSimply reports whether a request that begins so could be simple.
func beginsSimply(begun []byte) bool {
	return slices.ContainsFunc(starts, func(start string) bool {
		common := min(len(begun), len(start))
		return string(begun[:common]) == start[:common]
	})
}

// headLength returns where the first empty line ends, or zero. Like net/http, it takes a bare line feed for a line's end.
func headLength(read []byte) int {
	for at := 0; ; {
		length := bytes.IndexByte(read[at:], '\n')
		if length < 0 {
			return 0
		}
		if length == 0 || length == 1 && read[at] == '\r' {
			return at + length + 1
		}
		at += length + 1
	}
}

// parse fills in a request from its head, and reports whether that is simple. If so, net/http would have read it the same way.
func parse(head string, r *http.Request) bool {
	line, fields, _ := strings.Cut(head, "\r\n")
	line, isCurrent := strings.CutSuffix(line, " HTTP/1.1")
	r.Method, r.RequestURI, _ = strings.Cut(line, " ")
	if !isCurrent || !slices.ContainsFunc(starts, func(start string) bool { return strings.HasPrefix(line, start) }) || strings.Contains(r.RequestURI, " ") {
		return false
	}
	var err error
	r.URL, err = parseTarget(r.RequestURI)
	return err == nil && parseFields(fields, r)
}

// parseTarget is url.ParseRequestURI, but quicker for a path that has nothing to escape.
func parseTarget(target string) (*url.URL, error) {
	for _, c := range []byte(target) {
		if !plainInPath[c] {
			return url.ParseRequestURI(target)
		}
	}
	return &url.URL{Path: target}, nil
}

var plainInPath = func() (plain [256]bool) {
	for _, c := range "/-._~0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ" {
		plain[c] = true
	}
	return plain
}()

func parseFields(fields string, r *http.Request) bool {
	// Neither the empty line nor Host goes in the header.
	count := max(strings.Count(fields, "\n")-2, 0)
	values := make([]string, 0, count)
	r.Header = make(http.Header, count)
	for fields != "\r\n" {
		line, rest, _ := strings.Cut(fields, "\r\n")
		name, value, found := strings.Cut(line, ":")
		if !found || !httpguts.ValidHeaderFieldName(name) || !httpguts.ValidHeaderFieldValue(value) {
			return false
		}
		fields, name, value = rest, textproto.CanonicalMIMEHeaderKey(name), textproto.TrimString(value)
		switch name {
		case "Content-Length":
			if value != "0" || r.Header[name] != nil {
				return false
			}
		case "Transfer-Encoding", "Trailer", "Expect", "Upgrade", "Pragma":
			return false
		case "Host":
			if r.Host != "" || value == "" || !httpguts.ValidHostHeader(value) {
				return false
			}
			r.Host = value
			continue
		case "Connection":
			r.Close = r.Close || httpguts.HeaderValuesContainsToken([]string{value}, "close")
		}
		if earlier := r.Header[name]; earlier != nil {
			r.Header[name] = append(earlier, value)
		} else {
			values = append(values, value)
			r.Header[name] = values[len(values)-1 : len(values) : len(values)]
		}
	}
	return r.Host != ""
}
