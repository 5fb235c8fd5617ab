package units

import (
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

func TestTermsAreReadInDaysAndWeeks(t *testing.T) {
	for text, want := range map[string]time.Duration{"30d": Month, "2w": 14 * Day, "1d12h": 36 * time.Hour, "1.5h": 90 * time.Minute, "45s": 45 * time.Second} {
		got, err := ParseTerm(text)
		require.NoError(t, err)
		require.Equal(t, want, got)
	}
	for _, text := range []string{"", "30", "0d", "-1d", "1mo", "99999999d", "1h1d"} {
		_, err := ParseTerm(text)
		require.ErrorContains(t, err, "is not a term", text)
	}
}
