package trace

import (
	"errors"
	"slices"
	"strings"

	"github.com/edgepact/edgepact/internal/simulator/table"
)

var errNotLogLine = errors.New("not a line of a common or combined log")

func accessLog(lines *table.Lines) format {
	next := func() (record, bool, error) {
		line, ok := lines.Next()
		if !ok {
			return record{}, false, nil
		}
		if rec, ok := parseLogLine(line); ok {
			return rec, true, nil
		}
		return record{}, true, errNotLogLine
	}
	return format{name: "access log", next: next, hasUsers: true, hasSizes: true}
}

// parseLogLine reads `[host:port] client ident user [time] "request" status bytes` and ignores the rest.
func parseLogLine(line string) (record, bool) {
	who, rest, _ := strings.Cut(line, " [")
	when, rest, _ := strings.Cut(rest, `] "`)
	end := closingQuote(rest)
	if end < 0 {
		return record{}, false
	}
	rec := record{time: when}
	var known bool
	if rec.method, rec.content, known = splitRequestLine(rest[:end]); !known {
		// HTTP/0.9 names no protocol.
		rec.method, rec.content, _ = strings.Cut(rest[:end], " ")
	}
	rec.status, rest, _ = strings.Cut(strings.TrimLeft(rest[end+1:], " "), " ")
	rec.size, _, _ = strings.Cut(strings.TrimSpace(rest), " ")

	rec.user, who, _ = strings.Cut(strings.TrimSpace(who), " ")
	// Apache's vhost_combined starts with the site, which is then part of what is requested.
	if site, port, _ := strings.Cut(rec.user, ":"); isDigits(port) && strings.Count(who, " ") >= 2 {
		rec.user, _, _ = strings.Cut(who, " ")
		rec.content = site + rec.content
	}
	return rec, len(rec.status) == 3 && isDigits(rec.status) && rec.size != ""
}

func closingQuote(text string) int {
	for i := 0; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case '"':
			return i
		}
	}
	return -1
}

// splitRequestLine reads "GET /path HTTP/1.1".
func splitRequestLine(text string) (method, target string, ok bool) {
	method, rest, _ := strings.Cut(text, " ")
	end := strings.LastIndex(rest, " HTTP/")
	if end < 0 || !isMethod(method) {
		return "", "", false
	}
	return method, rest[:end], true
}

var methods = []string{"GET", "HEAD", "POST", "PUT", "DELETE", "OPTIONS", "PATCH", "CONNECT", "TRACE", "PROPFIND", "PURGE"}

func isMethod(word string) bool {
	return word != "" && slices.ContainsFunc(methods, func(method string) bool { return strings.EqualFold(word, method) })
}
