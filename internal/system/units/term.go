package units

import (
	"fmt"
	"regexp"
	"strconv"
	"time"
)

// Day and Month are the lengths that terms and rents are given in.
const (
	Day   = 24 * time.Hour
	Month = 30 * Day
)

var termSpelling = regexp.MustCompile(`^(?:([0-9]{1,3})w)?(?:([0-9]{1,4})d)?((?:[0-9]{1,6}(?:\.[0-9]{1,3})?h)?(?:[0-9]{1,7}m)?(?:[0-9]{1,9}s)?)$`)

// ParseTerm reads a length of time in weeks, days, hours, minutes and seconds: "30d", "2w", "1d12h".
func ParseTerm(text string) (term time.Duration, _ error) {
	if parts := termSpelling.FindStringSubmatch(text); parts != nil {
		// A part that is left out does not parse, and counts as zero.
		weeks, _ := strconv.Atoi(parts[1])
		days, _ := strconv.Atoi(parts[2])
		rest, _ := time.ParseDuration(parts[3])
		term = time.Duration(7*weeks+days)*Day + rest
	}
	if term <= 0 {
		return 0, fmt.Errorf("%.40q is not a term: give weeks, days, hours or minutes, such as 2w, 30d, 36h or 90m", text)
	}
	return term, nil
}

// FormatTerm writes a length of time for people, rounded down to days, hours, minutes or seconds.
func FormatTerm(term time.Duration) string {
	switch {
	case term >= 2*Day:
		return fmt.Sprintf("%d days", term/Day)
	case term >= 2*time.Hour:
		return fmt.Sprintf("%d hours", term/time.Hour)
	case term >= 2*time.Minute:
		return fmt.Sprintf("%d minutes", term/time.Minute)
	}
	return fmt.Sprintf("%d s", max(term, 0)/time.Second)
}
