package links

import (
	"context"
	"net/http"
	"time"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web/problem"
)

const (
	// pieceSize is how much is counted before it is written. Counting afterwards would let many
	// responses pass the credit window together.
	pieceSize = 256 << 10
	// How long a response waits for a statement: before it has begun, when the provider can still take
	// over, and afterwards, when waiting is better than breaking off.
	firstPatience = 2 * time.Second
	laterPatience = 30 * time.Second
)

var (
	errUsedUp   = problem.New(http.StatusTooManyRequests, "link-used-up", "the link has been used for more than it pays for")
	errNoCredit = problem.New(http.StatusServiceUnavailable, "statement-due", "the provider has not signed for what the edge has sent under its links")
	errNoShare  = problem.New(http.StatusServiceUnavailable, "share-exhausted", "the edge has no task that could pay for the link")
)

// Writer counts what it passes on against a link.
type Writer struct {
	http.ResponseWriter
	ctx   context.Context
	links *Links
	link  *Link
	terms protocol.Terms

	begun    bool
	patience time.Duration
}

func (w *Writer) Write(data []byte) (written int, _ error) {
	for written < len(data) {
		size, err := w.take(uint64(min(len(data)-written, pieceSize)))
		if err != nil {
			return written, err
		}
		n, err := w.ResponseWriter.Write(data[written : written+int(size)])
		if written += n; err != nil {
			return written, err
		}
	}
	return written, nil
}

// Flush implements http.Flusher.
func (w *Writer) Flush() { _ = http.NewResponseController(w.ResponseWriter).Flush() } // the next write fails too

// take counts up to so many bytes, and returns how many. It waits for credit if there is none.
func (w *Writer) take(bytes uint64) (uint64, error) {
	var timeout <-chan time.Time
	for {
		taken, relieved, err := w.try(bytes, false)
		if relieved == nil {
			return taken, err
		}
		if w.links.wake(); timeout == nil {
			if w.terms.Public {
				w.patience = min(w.patience, firstPatience)
			}
			timeout = time.After(w.patience)
		}
		select {
		case <-relieved:
		case <-w.ctx.Done():
			return 0, w.ctx.Err()
		case <-timeout:
			if !w.terms.Public || !w.begun {
				return 0, errNoCredit
			}
			// Anybody may read public content for nothing, so this response goes on as such a read.
			w.patience = 0
			taken, _, err := w.try(bytes, true)
			return taken, err
		}
	}
}

// try is take without the wait. If credit is lacking, it returns what to wait for.
func (w *Writer) try(bytes uint64, unpaid bool) (taken uint64, relieved <-chan struct{}, err error) {
	l, link := w.links, w.link
	l.mu.Lock()
	defer l.mu.Unlock()
	if link.sent/mostTimes >= link.Bytes+protocol.CreditWindow/mostTimes && !w.begun {
		return 0, nil, errUsedUp
	}
	d := l.debtorOf(link.Provider)
	if payable := link.Bytes - min(link.sent, link.Bytes); payable > 0 && !unpaid {
		bytes = min(bytes, payable)
		owed := protocol.Usage{Delivered: max(bytes, min(payable, pieceSize))}
		if u := d.orders[link.Order]; u != nil {
			owed.Delivered, owed.Requests = owed.Delivered+u.usage.Delivered, u.usage.Requests
		}
		owed.Requests++
		switch {
		case !l.canBePaid(link, w.terms.Fee(owed)):
			// A response that has begun outlasts its order or its share, within the limit on unpaid bytes.
			if !w.begun {
				return 0, nil, errNoShare
			}
		case !l.hasCredit(d, max(bytes, pieceSize)):
			return 0, d.relieved, nil
		default:
			if link.sent += bytes; bytes > 0 {
				l.charge(d, link, w.terms, bytes)
			}
			return bytes, nil, nil
		}
	}
	if !w.terms.Public && d.goodwill < max(bytes, pieceSize) {
		return 0, nil, errUsedUp
	}
	if err := l.unpaid.Take(link.Provider, bytes); err != nil {
		return 0, nil, err
	}
	if !w.terms.Public {
		d.goodwill -= bytes
	}
	link.sent += bytes
	return bytes, nil, nil
}
