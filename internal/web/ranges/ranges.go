// Package ranges reads the Range header by RFC 9110.
package ranges

import (
	"errors"
	"fmt"
	"net/http"
	"strconv"
	"strings"

	"github.com/edgepact/edgepact/internal/web/problem"
)

// maxRanges bounds a request, since each range may cost a block's read.
const maxRanges = 64

// Range is a part of a file.
type Range struct{ Start, Length uint64 }

// ContentRange returns the header that describes the part, in a file of that size.
func (b Range) ContentRange(size uint64) string {
	return fmt.Sprintf("bytes %d-%d/%d", b.Start, b.Start+b.Length-1, size)
}

// Asked returns what follows "bytes=" in a request's Range header. It returns "" if the header is to be
// ignored, as it is in another unit and with any method but GET.
func Asked(r *http.Request) string {
	if values := r.Header["Range"]; len(values) > 0 && r.Method == http.MethodGet {
		if unit, specs, _ := strings.Cut(values[0], "="); strings.EqualFold(unit, "bytes") {
			return specs
		}
	}
	return ""
}

// parsePosition takes a number too large for any file as the largest.
func parsePosition(text string) (uint64, error) {
	n, err := strconv.ParseUint(text, 10, 63)
	if errors.Is(err, strconv.ErrRange) && strings.Trim(text, "0123456789") == "" {
		err = nil
	}
	return n, err
}

// Parse reads what Asked returned. It returns no ranges if the whole file should be sent, as it is if it is empty or the
// ranges together are longer. If none lies in the file, it puts Content-Range in the response's header and returns a 416.
func Parse(response http.Header, specs string, size uint64) (ranges []Range, _ error) {
	if specs == "" || size == 0 {
		return nil, nil
	}
	malformed := func() error {
		return problem.New(http.StatusBadRequest, "bad-range", `the Range header must be like "bytes=0-99,200-,-50", with at most %d ranges`, maxRanges)
	}
	if strings.Count(specs, ",") >= maxRanges {
		return nil, malformed()
	}
	var total uint64
	for spec := range strings.SplitSeq(specs, ",") {
		if spec = strings.TrimSpace(spec); spec == "" {
			continue
		}
		from, to, isRange := strings.Cut(spec, "-")
		first, firstErr := parsePosition(from)
		last, lastErr := parsePosition(to)
		switch {
		case isRange && from == "" && lastErr == nil:
			first, last = size-min(last, size), size-1
		case isRange && to == "" && firstErr == nil:
			last = size - 1
		case firstErr != nil || lastErr != nil || last < first:
			return nil, malformed()
		}
		if first < size {
			ranges = append(ranges, Range{first, min(last, size-1) - first + 1})
			total += ranges[len(ranges)-1].Length
		}
	}
	if len(ranges) == 0 {
		response.Set("Content-Range", fmt.Sprintf("bytes */%d", size))
		return nil, problem.New(http.StatusRequestedRangeNotSatisfiable, "bad-range", "the file has %d bytes", size)
	}
	if total > size {
		return nil, nil
	}
	return ranges, nil
}
