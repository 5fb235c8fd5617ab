package results

import (
	"encoding/xml"
	"io"
	"strings"
	"testing"
)

func written(t *testing.T, write func(io.Writer) error) string {
	var text strings.Builder
	if err := write(&text); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

func TestUsersTextStaysText(t *testing.T) {
	const markup = `<script>alert("x")</script>`
	chart := Chart{Title: markup, XLabel: markup}
	chart.Add(markup, 0, 1)
	page := Page{Title: markup, Notes: []string{markup}, Charts: []Chart{chart}, Table: Table{
		Columns: []string{"name", "net_value", "size"},
		Rows:    [][]any{{markup, 0.5, Bytes(1500)}, {"=1+1", -2.0, Bytes(0)}, {"\x1b[31m", 1e-5, Bytes(1)}},
	}}
	if html := written(t, page.HTML); strings.Contains(html, "<script") || !strings.Contains(html, "<td>&lt;script&gt;") || !strings.Contains(html, "<polyline") {
		t.Errorf("HTML: %s", html)
	}
	if csv := written(t, page.CSV); !strings.Contains(csv, ",0.5,1500\n'=1+1,-2,0\n") {
		t.Errorf("CSV: %s", csv)
	}
	if text := written(t, page.Text); strings.Contains(text, "\x1b") || !strings.Contains(text, "1.5 kB") || !strings.Contains(text, "net value") {
		t.Errorf("text: %s", text)
	}
	var picture struct {
		Texts []string `xml:"text"`
	}
	if err := xml.Unmarshal([]byte(written(t, chart.SVG)), &picture); err != nil || picture.Texts[0] != markup {
		t.Errorf("SVG: %v, %v", picture.Texts, err)
	}
}

func TestAxesHaveRoundTicksThatCoverTheValues(t *testing.T) {
	for want, values := range map[string][]float64{
		"0 0.2 0.4 0.6 0.8 1": {0.07, 0.93}, "0 5k 10k 15k 20k 25k 30k": {279, 27845}, "-4 -2 0 2 4": {-3, 4}, "0 0.2 0.4 0.6 0.8 1 ": {0},
	} {
		var labels []string
		for _, tick := range newAxis(values, 0, 100).ticks() {
			labels = append(labels, tick.Label)
		}
		if got := strings.Join(labels, " "); got != strings.TrimSpace(want) {
			t.Errorf("%v: ticks %s, want %s", values, got, want)
		}
	}
}
