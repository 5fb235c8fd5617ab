// Package compress chooses a content coding for a request, and makes each compressed copy of a file once.
package compress

import (
	"cmp"
	"net/http"
	"strconv"
	"strings"
)

// Coding is a value of Content-Encoding.
type Coding string

// Identity is the bytes as they are.
const (
	Identity Coding = ""
	Gzip     Coding = "gzip"
	Brotli   Coding = "br"
)

// Negotiate reads Accept-Encoding by RFC 9110, and takes Brotli where the client has no preference. A request for a range
// gets Identity, since the client counts in the file's own bytes. Whoever calls it must send "Vary: Accept-Encoding".
func Negotiate(header http.Header) Coding {
	lines := header["Accept-Encoding"]
	if lines == nil || header["Range"] != nil {
		return Identity
	}
	// A weight is kept plus one, so that zero is a coding that was not named.
	var brotli, gzip, identity, other float64
	for _, line := range lines {
		for entry := range strings.SplitSeq(line, ",") {
			name, parameter, _ := strings.Cut(entry, ";")
			switch weight := 1 + parseWeight(parameter); strings.ToLower(strings.TrimSpace(name)) {
			case "br":
				brotli = weight
			case "gzip", "x-gzip":
				gzip = weight
			case "identity":
				identity = weight
			case "*":
				other = weight
			}
		}
	}
	brotli, gzip, identity = cmp.Or(brotli, other), cmp.Or(gzip, other), cmp.Or(identity, other)
	switch best := max(brotli, gzip); {
	case best <= 1 || best < identity:
		return Identity
	case best == brotli:
		return Brotli
	}
	return Gzip
}

// parseWeight takes what it cannot read for a refusal.
func parseWeight(parameter string) float64 {
	if parameter = strings.TrimSpace(parameter); parameter == "" {
		return 1
	}
	name, value, _ := strings.Cut(parameter, "=")
	if weight, err := strconv.ParseFloat(value, 64); err == nil && strings.EqualFold(name, "q") && weight >= 0 && weight <= 1 {
		return weight
	}
	return 0
}

// ETag returns the entity tag of a copy, from that of the file. It differs because the bytes do.
func (c Coding) ETag(etag string) string {
	if c == Identity {
		return etag
	}
	return strings.TrimSuffix(etag, `"`) + "." + string(c) + `"`
}
