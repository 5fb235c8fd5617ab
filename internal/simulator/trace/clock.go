package trace

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/edgepact/edgepact/internal/simulator/table"
)

// The orders of a date such as 01/02/2024, and spreadsheet days, which count from the end of 1899.
const (
	dayFirst    = "dmy"
	monthFirst  = "mdy"
	spreadsheet = "excel"
)

// TimeFormats are the values of Options.TimeFormat.
var TimeFormats = []string{dayFirst, monthFirst, "s", "ms", "us", "ns", spreadsheet}

// microseconds is the length of each unit that a number may count.
var microseconds = map[string]float64{"s": 1e6, "sec": 1e6, "seconds": 1e6, "ms": 1e3, "us": 1, "ns": 1e-3, spreadsheet: 86400e6}

// timeLayouts are the spellings that cannot be misread, and ordered those that start with the month or the
// day, in each reading.
var (
	timeLayouts = append(withTimes("2006-1-2", "2/Jan/2006", "2006/1/2", "2006.1.2", "2.1.2006", "2.1.06", "2-Jan-2006", "2-Jan-06",
		"2 Jan 2006", "2 January 2006", "Jan 2 2006", "January 2 2006", "Mon 2 Jan 2006", "Mon Jan 2 2006", "Monday January 2 2006",
		"Monday 2 January 2006", "2006年1月2日"), time.ANSIC, "Mon Jan _2 15:04:05 UTC 2006", time.RubyDate, "20060102T150405Z0700", "20060102T150405")
	ordered = map[string][]string{
		dayFirst:   withTimes("2/1/2006", "2/1/06", "2-1-2006"),
		monthFirst: withTimes("1/2/2006", "1/2/06", "1-2-2006"),
	}
)

func withTimes(dates ...string) []string {
	var all []string
	for _, date := range dates {
		all = append(all, date)
		for _, clock := range []string{"T15:04:05", " 15:04:05", ":15:04:05", "T15:04", " 15:04", " 3:04:05 PM", " 3:04 PM", " 3:04PM"} {
			for _, zone := range []string{"", "Z07:00", " Z0700", "Z0700", "Z07", " Z07:00"} {
				all = append(all, date+clock+zone)
			}
		}
	}
	return all
}

// clock reads one file's times. A time with no zone is UTC.
type clock struct {
	numbers table.Numbers
	// unit is that of a number, or empty to tell it from the number's length.
	unit string
	// dated tells that the column's name promises dates, and compact that they look like 20240131.
	dated, compact, begun bool
	order                 string
	// undecided has the day-first reading of the dates met before the file showed its order.
	undecided []reading
	example   string
	// A file keeps to one layout, and neighbouring lines often have the same time.
	layout   string
	lastText string
	lastTime int64
}

type reading struct {
	request int
	time    int64
}

func newClock(format string, column table.Match, numbers table.Numbers) (*clock, error) {
	c := &clock{numbers: numbers, dated: strings.Contains(strings.ToLower(column.Name), "date")}
	if microseconds[column.Unit] > 0 {
		c.unit = column.Unit
	}
	switch format = strings.ToLower(format); {
	case format == "":
	case !slices.Contains(TimeFormats, format):
		return nil, fmt.Errorf("unknown time format %q: use one of %s", format, strings.Join(TimeFormats, ", "))
	case ordered[format] != nil:
		c.order = format
	default:
		c.unit = format
	}
	return c, nil
}

// read returns the time of the request that will have the given position.
func (c *clock) read(text string, request int) (int64, error) {
	if text == c.lastText && text != "" {
		return c.lastTime, nil
	}
	at, certain, err := c.parse(text, request)
	if err == nil && certain {
		c.lastText, c.lastTime, c.begun = text, at, true
	}
	return at, err
}

func (c *clock) parse(text string, request int) (at int64, certain bool, err error) {
	if isDigits(text) {
		at, err = c.number(text)
		return at, true, err
	}
	tidy := tidyDate(text)
	if t, err := time.Parse(c.layout, tidy); err == nil && c.layout != "" {
		return t.UnixMicro(), true, nil
	}
	if at, err = c.number(text); err == nil || errors.Is(err, table.ErrAmbiguous) {
		return at, true, err
	}
	if c.order == "" {
		if at, certain, ok := c.eitherOrder(tidy, request); ok {
			return at, certain, nil
		}
	}
	for _, known := range [][]string{timeLayouts, ordered[c.order]} {
		if at, layout := firstMatch(known, tidy); layout != "" {
			c.layout = layout
			return at, true, nil
		}
	}
	for _, other := range ordered {
		if _, layout := firstMatch(other, tidy); layout != "" {
			return 0, false, fmt.Errorf("the dates are %w: %s does not have the order %s", table.ErrAmbiguous, table.Quote(text), c.order)
		}
	}
	return 0, false, fmt.Errorf("%s is not a time: write it as 2024-01-31T15:04:05Z or in seconds since 1970", table.Quote(text))
}

// tidyDate removes what differs between spellings and means nothing.
func tidyDate(text string) string {
	text = strings.TrimSuffix(strings.TrimSuffix(strings.ToUpper(strings.Trim(text, "[]")), " UTC"), " GMT")
	if strings.ContainsAny(text, ",\u00a0\u202f") {
		text = strings.Join(strings.Fields(strings.ReplaceAll(text, ", ", " ")), " ")
	}
	return text
}

func firstMatch(layouts []string, text string) (int64, string) {
	for _, layout := range layouts {
		if t, err := time.Parse(layout, text); err == nil {
			return t.UnixMicro(), layout
		}
	}
	return 0, ""
}

// eitherOrder reads a date such as 01/02/2024 while the order is unknown. The first date that has only
// one reading decides it.
func (c *clock) eitherOrder(text string, request int) (at int64, certain, ok bool) {
	byDay, dayLayout := firstMatch(ordered[dayFirst], text)
	byMonth, monthLayout := firstMatch(ordered[monthFirst], text)
	switch {
	case dayLayout == "" && monthLayout == "":
		return 0, false, false
	case monthLayout == "":
		c.order = dayFirst
		return byDay, true, true
	case dayLayout == "":
		c.order = monthFirst
	case byDay != byMonth:
		if c.undecided = append(c.undecided, reading{request, byDay}); c.example == "" {
			c.example = text
		}
		return byMonth, false, true
	}
	return byMonth, true, true
}

// settle corrects the dates that were read before the order was known.
func (c *clock) settle(requests []Request) error {
	if c.order == "" && len(c.undecided) > 0 {
		return fmt.Errorf("the date %s is %w, and no other shows whether the day or the month comes first: give --time-format dmy or mdy",
			table.Quote(c.example), table.ErrAmbiguous)
	}
	if c.order == dayFirst {
		for _, r := range c.undecided {
			requests[r.request].Time = r.time
		}
	}
	return nil
}

func (c *clock) number(text string) (int64, error) {
	if at, ok := c.compactDate(text); ok {
		return at, nil
	}
	value, err := strconv.ParseFloat(text, 64)
	if err != nil {
		if value, err = c.numbers.Float(text); err != nil {
			return 0, err
		}
	}
	const daysTo1970, daysTo2100 = 25569, 73051
	scale := microseconds[c.unit]
	switch {
	case c.unit == spreadsheet:
		// Days hold whole seconds only roughly.
		value, scale = math.Round((value-daysTo1970)*86400), 1e6
	case c.unit != "":
	case !c.begun && value > daysTo1970 && value < daysTo2100 && (c.dated || value != math.Trunc(value)):
		return 0, fmt.Errorf("the time %s is %w, since it may count seconds or a spreadsheet's days: give --time-format s or excel",
			table.Quote(text), table.ErrAmbiguous)
	default:
		// Seconds since 1970 reach twelve digits only in the year 5138.
		for scale = 1e6; value*scale >= 1e17 && scale >= 1; {
			scale /= 1e3
		}
	}
	if !(value >= 0 && value*scale < 1e17) {
		return 0, fmt.Errorf("the time %s is out of range", table.Quote(text))
	}
	return int64(math.Round(value * scale)), nil
}

// compactDate reads 20240131 and 20240131150405, if the file's first time is written so.
func (c *clock) compactDate(text string) (int64, bool) {
	const layout = "20060102150405"
	if c.unit != "" || c.begun && !c.compact || len(text) != 8 && len(text) != len(layout) {
		return 0, false
	}
	t, err := time.Parse(layout[:len(text)], text)
	if err != nil || t.Year() < 1970 || t.Year() > 2100 {
		return 0, false
	}
	c.compact = true
	return t.UnixMicro(), true
}
