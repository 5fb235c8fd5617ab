package feed

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"math"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/gin-gonic/gin"
	"github.com/gin-gonic/gin/render"

	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

var eventTypes = []string{"opened", "funded", "closed", "refunded", "offer", "declined", "holding", "locked",
	"proof", "proof-failed", "challenge", "delivery", "claim-refused", "payment", "rollback"}

// ListEvents answers with a page of an order's events, newest first.
func (f *Feed) ListEvents(c *gin.Context, order common.Hash) (any, error) {
	limit, err := web.QueryNumber(c.Request, "limit", web.DefaultPage, web.MaxPage)
	if err != nil {
		return nil, err
	}
	after, err := web.QueryNumber(c.Request, "after", math.MaxInt, math.MaxInt)
	if err != nil {
		return nil, err
	}
	types := strings.FieldsFunc(c.Query("type"), func(r rune) bool { return r == ',' })
	if slices.ContainsFunc(types, func(name string) bool { return !slices.Contains(eventTypes, name) }) {
		return nil, problem.New(http.StatusBadRequest, "malformed-request", `"type" must list some of %s`, strings.Join(eventTypes, ","))
	}
	events, more, err := f.latest(order, uint64(after), limit, func(e Event) bool { return len(types) == 0 || slices.Contains(types, e.Type) })
	var next string
	if more {
		next = strconv.FormatUint(events[len(events)-1].Number, 10)
	}
	return struct {
		Events []Event `json:"events"`
		Next   string  `json:"next,omitempty"`
	}{events, next}, err
}

// GetFigures answers with an order's total and its latest slots.
func (f *Feed) GetFigures(c *gin.Context, order common.Hash) (any, error) {
	count, err := web.QueryNumber(c.Request, "slots", web.DefaultPage, keptSlots)
	if err != nil {
		return nil, err
	}
	total, slots, err := f.recent(order, count)
	return gin.H{"total": total, "slots": slots}, err
}

// ExportEvents answers with all events that are kept of an order, oldest first, as CSV.
func (f *Feed) ExportEvents(c *gin.Context, order common.Hash) (any, error) {
	events, _, err := f.latest(order, math.MaxInt, keptEvents, func(Event) bool { return true })
	rows := [][]any{{"number", "time", "type", "kind", "edge", "slot", "bytes", "amount", "forfeited", "reason", "pact", "tx"}}
	for _, e := range slices.Backward(events) {
		rows = append(rows, []any{e.Number, e.Time.Format(time.RFC3339), e.Type, e.Kind, orBlank(e.Edge), orBlank(e.Slot), e.Bytes,
			e.Amount, e.Forfeited, asText(e.Reason), orBlank(e.Pact), orBlank(e.Tx)})
	}
	return asCSV(c, rows, err)
}

// ExportFigures answers with all slots that are kept of an order, oldest first, as CSV.
func (f *Feed) ExportFigures(c *gin.Context, order common.Hash) (any, error) {
	_, slots, err := f.recent(order, keptSlots)
	rows := [][]any{{"slot", "time", "requests", "hits", "bytes", "hit_bytes", "wait_micros", "receipted_requests", "receipted_late", "receipted_bytes", "rent", "fees"}}
	for _, row := range slots {
		t, r := row.Traffic, row.Receipted
		rows = append(rows, []any{row.Slot, f.market.Start(row.Slot).UTC().Format(time.RFC3339), t.Requests, t.Hits, t.Bytes, t.HitBytes, t.WaitMicros,
			r.Requests, r.Late, r.Bytes, row.Rent, row.Fees})
	}
	return asCSV(c, rows, err)
}

func orBlank[T comparable](value T) any {
	if value == *new(T) {
		return ""
	}
	return value
}

// asText keeps a spreadsheet from running another party's text as a formula.
func asText(text string) string {
	if strings.IndexAny(strings.TrimSpace(text), "=+-@") == 0 {
		return "'" + text
	}
	return text
}

// asCSV returns the rows as the answer to a request, unless reading them failed.
func asCSV(c *gin.Context, rows [][]any, err error) (any, error) {
	if err != nil {
		return nil, err
	}
	var text bytes.Buffer
	writer := csv.NewWriter(&text)
	for _, row := range rows {
		cells := make([]string, len(row))
		for i, value := range row {
			cells[i] = fmt.Sprint(value)
		}
		_ = writer.Write(cells) // a buffer takes everything
	}
	writer.Flush()
	c.Header("Cache-Control", "no-store")
	c.Header("X-Content-Type-Options", "nosniff")
	return render.Data{ContentType: "text/csv; charset=utf-8", Data: text.Bytes()}, nil
}
