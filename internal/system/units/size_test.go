package units

import (
	"math/rand/v2"
	"strings"
	"testing"
)

func TestParseSize(t *testing.T) {
	for text, want := range map[string]Size{
		"5GB": 5e9, "1.5GiB": 3 << 29, " 20 mb ": 20e6, "1024": 1024, "010": 10, "4k": 4000, "2Mi": 2 << 20,
		"0": 0, ".5kB": 500, "2.8E+07": 28e6, "7 bytes": 7, "0.1KiB": 102, "9223372036854775807": 1<<63 - 1,
	} {
		if got, err := ParseSize(text); err != nil || got != want {
			t.Errorf("ParseSize(%q) = %d, %v; want %d", text, got, err, want)
		}
	}
}

func TestParseSizeNamesTheCause(t *testing.T) {
	for text, want := range map[string]string{
		"": "not a size", "-1GB": "not a size", "1,5GB": "comma", "5 parsecs": "unknown unit",
		"1.5": "whole number", "10000PB": "too large", "1e999999": "not a size",
	} {
		if _, err := ParseSize(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("ParseSize(%q): error %v, want %q", text, err, want)
		}
	}
}

func TestTextRoundTrips(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 1000 {
		want := Size(random.IntN(4000)) * scales[random.IntN(len(scales))].bytes
		text, _ := want.MarshalText()
		var got Size
		if err := got.UnmarshalText(text); err != nil || got != want {
			t.Fatalf("%d became %q and then %d, %v", want, text, got, err)
		}
	}
}

func TestRounded(t *testing.T) {
	for size, want := range map[Size]string{0: "0 B", 999: "999 B", 5 * GB: "5 GB", 1_234_567: "1.2 MB"} {
		if got := size.Rounded(); got != want {
			t.Errorf("%d.Rounded() = %q, want %q", size, got, want)
		}
	}
}
