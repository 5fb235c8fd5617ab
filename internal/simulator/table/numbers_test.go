package table

import (
	"errors"
	"testing"
)

func TestFloat(t *testing.T) {
	for _, c := range []struct {
		cell, separator, other string
		want                   float64
	}{
		{"12.5", ",", "", 12.5}, {"12,5", ";", "", 12.5}, {"-1,234.5", ",", "", -1234.5}, {"1.234,5", ";", "", 1234.5},
		{"1\u00a0234,5", ";", "", 1234.5}, {"1'234.5", ";", "", 1234.5}, {"１２.５", ",", "", 12.5}, {"1.25E+01", ",", "", 12.5},
		{"1.234", ",", "", 1.234}, {"1.234", ";", "0,5", 1234}, {"1,234", ",", "0.5", 1234}, {"1,234", "\t", "0,5", 1.234},
		{"0,125", ";", "", 0.125}, {"12,34,567", ",", "", 1234567}, {".5", ",", "", 0.5},
	} {
		numbers, _ := NewNumbers("", c.separator, []string{c.cell, c.other})
		if got, err := numbers.Float(c.cell); err != nil || got != c.want {
			t.Errorf("%q beside %q: got %v, %v; want %v", c.cell, c.other, got, err, c.want)
		}
	}
	for _, cell := range []string{"", "NaN", "inf", "1e999", "n/a", "about 3", "1,2,3", "3 apples", "0x10", "0x1p4", "1_0", "1 2"} {
		if got, err := (Numbers{}).Float(cell); err == nil {
			t.Errorf("%q was read as %v", cell, got)
		}
	}
}

func TestSize(t *testing.T) {
	for _, c := range []struct {
		cell, unit string
		want       int64
	}{
		{"28000000", "", 28e6}, {"28,000", "", 28000}, {"28.000.000", "", 28e6}, {"12.0", "bytes", 12}, {"2.8E+07", "", 28e6},
		{"1,5 GB", "", 1.5e9}, {"1.5", "mb", 1.5e6}, {"2 KiB", "mb", 2048}, {"28 000 000", "", 28e6},
	} {
		if got, err := (Numbers{}).Size(c.cell, c.unit); err != nil || got != c.want {
			t.Errorf("%q in %q: got %v, %v; want %v", c.cell, c.unit, got, err, c.want)
		}
	}
	for _, cell := range []string{"", "-5", "1.5", "2PB", "99999999999999999999"} {
		if got, err := (Numbers{}).Size(cell, ""); err == nil {
			t.Errorf("%q was read as %v", cell, got)
		}
	}
}

func TestAMarkThatReadsBothWaysIsNotGuessed(t *testing.T) {
	numbers, _ := NewNumbers("", ";", []string{"1.234", "7"})
	_, floatErr := numbers.Float("1.234")
	_, sizeErr := numbers.Size("28.000", "")
	if !errors.Is(floatErr, ErrAmbiguous) || !errors.Is(sizeErr, ErrAmbiguous) {
		t.Errorf("errors %v and %v", floatErr, sizeErr)
	}
	numbers, _ = NewNumbers(",", ";", nil)
	if got, err := numbers.Size("28.000", ""); got != 28000 {
		t.Errorf("with the mark given: %v, %v", got, err)
	}
}
