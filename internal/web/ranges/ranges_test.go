package ranges

import (
	"net/http"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/web/problem"
)

func parse(method, asked string, size uint64) ([]Range, error) {
	return Parse(http.Header{}, Asked(&http.Request{Method: method, Header: http.Header{"Range": {asked}}}), size)
}

func TestRangesFollowRFC9110(t *testing.T) {
	const huge = "99999999999999999999999"
	for asked, want := range map[string][]Range{
		"bytes=2-4": {{2, 3}}, "BYTES=2-4": {{2, 3}}, "bytes=-3, 0-0": {{7, 3}, {0, 1}}, "bytes=-0,8-": {{8, 2}}, "bytes=1-" + huge: {{1, 9}}, "bytes=-" + huge: {{0, 10}},
		"items=2-4": nil, "seconds=x": nil, "bytes=0-8,1-9": nil,
	} {
		got, err := parse(http.MethodGet, asked, 10)
		require.NoError(t, err, asked)
		require.Equal(t, want, got, asked)
		got, err = parse(http.MethodHead, asked, 10)
		require.NoError(t, err)
		require.Empty(t, got, "HEAD ignores ranges")
	}
	for asked, want := range map[string]int{"bytes=-0": 416, "bytes=10-": 416, "bytes=" + huge + "-": 416, "bytes=5-2": 400, "bytes=x": 400} {
		_, err := parse(http.MethodGet, asked, 10)
		require.Equal(t, want, problem.Status(err), asked)
	}
	got, err := parse(http.MethodGet, "bytes=-5", 0)
	require.NoError(t, err)
	require.Empty(t, got, "no range can describe an empty file")
}
