package provider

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

	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

var eventTypes = []string{"opened", "funded", "closed", "refunded", "offer", "declined", "holding", "locked",
	"proof", "proof-failed", "challenge", "delivery", "claim-refused", "payment", "rollback"}

func (p *provider) listEvents(c *gin.Context) (any, error) {
	order, err := p.namedOrder(c)
	if err != nil {
		return nil, err
	}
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
	events, more, err := p.feed.latest(order.ID, uint64(after), limit, func(e event) bool { return len(types) == 0 || slices.Contains(types, e.Type) })
	var next string
	if more {
		next = strconv.FormatUint(events[len(events)-1].Number, 10)
	}
	return struct {
		Events []event `json:"events"`
		Next   string  `json:"next,omitempty"`
	}{events, next}, err
}

func (p *provider) getFigures(c *gin.Context) (any, error) {
	order, err := p.namedOrder(c)
	if err != nil {
		return nil, err
	}
	count, err := web.QueryNumber(c.Request, "slots", web.DefaultPage, keptSlots)
	if err != nil {
		return nil, err
	}
	total, slots, err := p.feed.recent(order.ID, count)
	return gin.H{"total": total, "slots": slots}, err
}

func (p *provider) eventRows(order common.Hash) ([][]any, error) {
	events, _, err := p.feed.latest(order, math.MaxInt, keptEvents, func(event) bool { return true })
	rows := [][]any{{"number", "time", "type", "kind", "edge", "slot", "bytes", "amount", "forfeited", "reason", "pact", "tx"}}
	for _, e := range slices.Backward(events) {
		rows = append(rows, []any{e.Number, e.Time.Format(time.RFC3339), e.Type, e.Kind, orBlank(e.Edge), orBlank(e.Slot), e.Bytes,
			e.Amount, e.Forfeited, asText(e.Reason), orBlank(e.Pact), orBlank(e.Tx)})
	}
	return rows, err
}

func (p *provider) figureRows(order common.Hash) ([][]any, error) {
	_, slots, err := p.feed.recent(order, keptSlots)
	rows := [][]any{{"slot", "time", "requests", "hits", "bytes", "hit_bytes", "wait_micros", "receipted_requests", "receipted_late", "receipted_bytes", "rent", "fees"}}
	for _, f := range slots {
		t, r := f.Traffic, f.Receipted
		rows = append(rows, []any{f.Slot, p.Market.Start(f.Slot).UTC().Format(time.RFC3339), t.Requests, t.Hits, t.Bytes, t.HitBytes, t.WaitMicros,
			r.Requests, r.Late, r.Bytes, f.Rent, f.Fees})
	}
	return rows, err
}

// export answers with all that is kept of an order, oldest first, as CSV.
func (p *provider) export(rowsOf func(order common.Hash) ([][]any, error)) gin.HandlerFunc {
	return func(c *gin.Context) {
		var rows [][]any
		order, err := p.namedOrder(c)
		if err == nil {
			rows, err = rowsOf(order.ID)
		}
		if err != nil {
			p.Fail(c.Writer, c.Request, err)
			return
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
		c.Data(http.StatusOK, "text/csv; charset=utf-8", text.Bytes())
	}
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
