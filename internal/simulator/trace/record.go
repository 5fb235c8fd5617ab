package trace

import (
	"cmp"
	"net/netip"
	"slices"
	"strings"
)

// The roles that a field can have.
const (
	timeRole = iota
	userRole
	contentRole
	objectSizeRole
	sizeRole
	methodRole
	statusRole
	dateRole
	hostRole
	queryRole
	// addressRole stands in for the user where a line names none.
	addressRole
	roleCount
)

var roles = [roleCount]string{"time", "user", "content", "object-size", "size", "method", "status", "date", "host", "query", "address"}

// record is one line's fields, as text.
type record [roleCount]string

// value returns a field, or "" for the dash with which logs mark one that is absent.
func (r *record) value(role int) string {
	if r[role] == "-" {
		return ""
	}
	return r[role]
}

// when joins a time of day to a date that has a column of its own.
func (r *record) when() string {
	if colon := strings.IndexByte(r[timeRole], ':'); colon > 0 && colon <= 2 && r[dateRole] != "" {
		return r[dateRole] + " " + r[timeRole]
	}
	return r[timeRole]
}

// viewer returns who asked: without a port, and the first of a list of forwarders.
func (r *record) viewer() string {
	who := cmp.Or(r.value(userRole), r.value(addressRole))
	if first, _, isList := strings.Cut(who, ","); isList && isAddress(first) {
		who = first
	}
	if strings.Contains(who, ":") {
		if withPort, err := netip.ParseAddrPort(who); err == nil {
			return withPort.Addr().String()
		}
	}
	return who
}

func isAddress(text string) bool {
	_, err := netip.ParseAddr(text)
	return err == nil
}

// item returns the host, path and query that content stands for, spelled alike whether a log has them in one field or in three.
func (r *record) item(content string) string {
	host := r.value(hostRole)
	if scheme, rest, isURL := strings.Cut(content, "://"); isURL && (strings.EqualFold(scheme, "http") || strings.EqualFold(scheme, "https")) {
		end := strings.IndexAny(rest+"/", "/?")
		host, content = rest[:end], rest[end:]
	}
	if query := strings.TrimPrefix(r.value(queryRole), "?"); query != "" && !strings.Contains(content, "?") {
		content += "?" + query
	}
	if host == "" {
		return content
	}
	return strings.TrimSuffix(strings.TrimSuffix(strings.ToLower(host), ":443"), ":80") + "/" + strings.TrimPrefix(content, "/")
}

// statusOf returns the code in "200", "200 OK" or "TCP_HIT/200", or "".
func statusOf(text string) string {
	code, _, _ := strings.Cut(text, " ")
	if code = code[strings.LastIndexByte(code, '/')+1:]; len(code) == 3 && isDigits(code) {
		return code
	}
	return ""
}

// splitRequestLine reads "GET /path HTTP/1.1", and "GET /path", which names no protocol.
func splitRequestLine(text string) (method, target string, ok bool) {
	method, target, _ = strings.Cut(text, " ")
	if end := strings.LastIndex(target, " HTTP/"); end >= 0 && isMethod(method) {
		return method, target[:end], true
	}
	return method, target, strings.HasPrefix(target, "/") && slices.Contains(methods, method)
}

var methods = []string{"GET", "HEAD", "POST", "PUT", "DELETE", "OPTIONS", "PATCH", "CONNECT", "TRACE", "PROPFIND", "PURGE"}

func isMethod(word string) bool {
	return word != "" && slices.ContainsFunc(methods, func(method string) bool { return strings.EqualFold(word, method) })
}
