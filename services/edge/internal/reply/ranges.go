package reply

import (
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

func (b Range) header(size uint64) string {
	return fmt.Sprintf("bytes %d-%d/%d", b.Start, b.Start+b.Length-1, size)
}

// ParseRanges reads a Range header for a file that is not empty. It returns no ranges if the whole
// file should be sent, as it is for ranges that together are longer.
func ParseRanges(w http.ResponseWriter, header string, size uint64) (ranges []Range, _ error) {
	specs, isBytes := strings.CutPrefix(header, "bytes=")
	malformed := func() error {
		return problem.New(http.StatusBadRequest, "bad-range", `the Range header must be like "bytes=0-99,200-,-50", with at most %d ranges`, maxRanges)
	}
	if !isBytes || strings.Count(specs, ",") >= maxRanges {
		return nil, malformed()
	}
	var total uint64
	for spec := range strings.SplitSeq(specs, ",") {
		if spec = strings.TrimSpace(spec); spec == "" {
			continue
		}
		from, to, isRange := strings.Cut(spec, "-")
		first, firstErr := strconv.ParseUint(from, 10, 63)
		last, lastErr := strconv.ParseUint(to, 10, 63)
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
		w.Header().Set("Content-Range", fmt.Sprintf("bytes */%d", size))
		return nil, problem.New(http.StatusRequestedRangeNotSatisfiable, "bad-range", "the file has %d bytes", size)
	}
	if total > size {
		return nil, nil
	}
	return ranges, nil
}
