package reports

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/content/store"
	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/market/verdict"
	"github.com/edgepact/edgepact/internal/service/peers"
)

// maxListed is how many reports a listing may have: two for each slot that it covers.
const maxListed = 2 * (ledger.HistorySlots + 2)

// source gets other edges' listings, their reports' blocks, and the pacts that back those.
type source struct {
	market *market.View
	peers  *peers.Client
	store  *store.Store
}

func (s source) get(ctx context.Context, edge common.Address, route string, out any) error {
	api, err := s.peers.API(ledger.Edge, edge)
	if err != nil {
		return err
	}
	ctx, cancel := context.WithTimeout(ctx, peers.Timeout)
	defer cancel()
	return api.Call(ctx, http.MethodGet, route, nil, out)
}

// listing returns an edge's listing once it is checked, with its anchor if it has one.
func (s source) listing(ctx context.Context, edge common.Address) (answer protocol.ListingAnswer, _ error) {
	if err := s.get(ctx, edge, protocol.ReportsRoute, &answer); err != nil {
		return answer, err
	}
	listing, now, domain := answer.Message, s.market.Slot(), s.market.SigningDomain()
	if _, signs := s.market.Head().Allowance(edge, answer.Agent, now); !signs || listing.Edge != edge || len(listing.Reports) > maxListed {
		return answer, fmt.Errorf("the listing is not by the edge or its agent, or has more than %d reports", maxListed)
	}
	seen := map[protocol.Report]bool{}
	for _, r := range listing.Reports {
		place := protocol.Report{Topic: r.Topic, Slot: r.Slot}
		if r.Edge != edge || r.Topic != protocol.Demand && r.Topic != protocol.Holdings || r.Slot > now+1 || seen[place] {
			return answer, errors.New("the listing has a report of another edge, of an unknown topic, of the future, or twice")
		}
		seen[place] = true
	}
	if err := domain.Verify(answer.Agent, listing, answer.Signature); err != nil || answer.Anchor == nil {
		return answer, err
	}
	if anchor := answer.Anchor.Message; anchor.Edge != edge || anchor.Digest != listing.Reports.Of(anchor.Period).Digest() {
		return answer, errors.New("the anchor is not that of the listing")
	}
	return answer, domain.Verify(answer.Agent, answer.Anchor.Message, answer.Anchor.Signature)
}

func (s source) block(ctx context.Context, report protocol.Report) ([]byte, error) {
	return s.store.Borrow(ctx, dag.RawCID(report.Digest), dag.MaxBlockSize)
}

// judge returns why a report is false, or nil. If the chain does not bear out a listed report, it
// asks the edge for the signed pacts. An error means that they could not be had.
func (s source) judge(ctx context.Context, report protocol.Report, listed bool, block []byte, catalogues verdict.Catalogues) (falsehood, _ error) {
	if falsehood = verdict.Judge(s.market.Head(), report, block, catalogues); falsehood == nil || !listed {
		return falsehood, nil
	}
	var shown []protocol.SignedPact
	if err := s.get(ctx, report.Edge, fmt.Sprintf("%s/%d/%d", protocol.ReportsRoute, report.Topic, report.Slot), &shown); err != nil {
		return nil, err
	}
	head := s.market.Head()
	return verdict.Judge(head, report, block, catalogues, verdict.Verify(head, s.market.SigningDomain(), report, shown)...), nil
}

// unrecorded leaves out the listed reports of a topic and period for which the edge has recorded any
// on chain. The committee samples from those, so the listed ones would never be judged.
func unrecorded(head *ledger.State, listed protocol.Reports) protocol.Reports {
	return slices.DeleteFunc(slices.Clone(listed), func(r protocol.Report) bool {
		for i := range protocol.Slot(protocol.PeriodSlots) {
			if _, recorded := head.Report(r.Edge, r.Topic, protocol.Slot(r.Slot.Period())*protocol.PeriodSlots+i); recorded {
				return true
			}
		}
		return false
	})
}

// pace spaces out requests for something that an edge has once in each round, a slot or a period.
// Each wait is twice the last, so a round has few requests whatever the answers are.
type pace struct {
	round uint64
	tries int
	next  time.Time
	done  bool
}

func (p *pace) due(round uint64, now time.Time) bool {
	return p.round != round || !p.done && !now.Before(p.next)
}

// note records a request, and whether it brought what was wanted.
func (p *pace) note(view *market.View, round uint64, done bool) {
	if p.round != round {
		*p = pace{round: round}
	}
	p.tries++
	p.done, p.next = done, view.Now().Add(view.Tick()<<min(p.tries, 20))
}
