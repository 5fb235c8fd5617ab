package reports

import (
	"fmt"
	"net/http"
	"slices"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

var errNotListed = problem.New(http.StatusNotFound, "not-listed", "the edge lists no such report")

// GetListing lists the edge's recent reports of demand and holdings, unless it records them on chain.
func (own *Own) GetListing(w http.ResponseWriter, _ *http.Request) error {
	if !own.lists {
		return errNotListed
	}
	now := own.market.Slot()
	listing := protocol.Listing{Edge: own.signer.Wallet, Through: protocol.Slot(own.through.Load()), Reports: protocol.Reports{}}
	past := now.Period() - 1
	complete := now >= past.AnchorSlot()
	for _, s := range own.all() {
		switch report := s.Message; {
		case report.Topic == protocol.Forecast || report.Slot+s.lifetime() < now:
		case s.Block != nil:
			listing.Through, complete = min(listing.Through, now-1), complete && report.Slot.Period() != past
		default:
			listing.Reports = append(listing.Reports, report)
		}
	}
	answer := protocol.ListingAnswer{Signed: protocol.Sign(own.signer, listing), Agent: own.signer.Agent}
	if reports := listing.Reports.Of(past); complete && len(reports) > 0 {
		answer.Anchor = new(protocol.Sign(own.signer, protocol.Anchor{Edge: listing.Edge, Period: past, Digest: reports.Digest()}))
	}
	web.WriteJSON(w, http.StatusOK, answer)
	return nil
}

// GetPacts answers with the signed pacts that back one listed report.
func (own *Own) GetPacts(w http.ResponseWriter, r *http.Request) error {
	all := own.all()
	i := slices.IndexFunc(all, func(s submission) bool {
		return r.PathValue("topic") == fmt.Sprint(s.Message.Topic) && r.PathValue("slot") == fmt.Sprint(s.Message.Slot)
	})
	if !own.lists || i < 0 {
		return errNotListed
	}
	web.WriteJSON(w, http.StatusOK, append([]protocol.SignedPact{}, all[i].Pacts...))
	return nil
}

// addStatements copies the statements that have come for a report's tasks, since the book keeps them only for a while.
func (own *Own) addStatements(s submission) error {
	changed := false
	for i, shown := range s.Pacts {
		if shown.Pact.Kind != protocol.Task || !shown.Statement.IsZero() {
			continue
		}
		if p, kept := own.book.Get(s.Needs[i]); kept && !signedPact(p).Statement.IsZero() {
			if !changed {
				s.Pacts, changed = slices.Clone(s.Pacts), true
			}
			s.Pacts[i] = signedPact(p)
		}
	}
	if !changed {
		return nil
	}
	return own.save(s)
}
