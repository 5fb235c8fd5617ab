package reports

import (
	"crypto/sha256"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/market/history"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/market/verdict"
	"github.com/edgepact/edgepact/internal/placement"
	"github.com/edgepact/edgepact/services/edge/internal/pacts"
)

// SubmitForecast reports what the edge expects in a slot, for its coordinator. It returns the digest that stands.
func (own *Own) SubmitForecast(slot protocol.Slot, outlook placement.Outlook) (common.Hash, error) {
	return own.submit(protocol.Forecast, slot, outlook, nil)
}

// SubmitDemand reports how often each item was asked for in a slot.
func (own *Own) SubmitDemand(slot protocol.Slot, counts map[cid.Cid]uint64) error {
	backed, needs, err := own.backing(slot)
	if err != nil {
		return err
	}
	report := own.attribute(counts, backed)
	// A report that comes after its period's anchor would make the anchor false.
	if len(report) == 0 || own.lists && own.market.Slot()+1 >= slot.Period().AnchorSlot() {
		return nil
	}
	_, err = own.submit(protocol.Demand, slot, report.Top(), needs)
	return err
}

// backing returns, by order, the fees that can back a slot's requests, and the tasks that have earned them.
func (own *Own) backing(slot protocol.Slot) (backed map[common.Hash]money.Amount, needs []pacts.Pact, err error) {
	backed = map[common.Hash]money.Amount{}
	for _, p := range own.book.Select(func(p *pacts.Pact) bool {
		return verdict.Backs(p.Pact, slot) && !verdict.RequestFloor(p.Terms).IsZero()
	}) {
		fees := own.book.SignedFees(p)
		// A recorded report is held to what its tasks pay on chain, and a provider can have a claim lowered.
		if !own.lists {
			if fees, err = own.book.FirmFees(p); err != nil {
				return nil, nil, err
			}
		}
		if !fees.IsZero() {
			backed[p.Order], needs = backed[p.Order].Plus(money.Min(fees, p.Pay)), append(needs, p)
		}
	}
	return backed, needs, nil
}

// attribute puts counts under orders. For subscribers' content it reports no more requests than
// are backed, since the committee would take the rest for lies.
func (own *Own) attribute(counts map[cid.Cid]uint64, backed map[common.Hash]money.Amount) (report history.Demand) {
	set := own.orders.Current()
	for id, left := range counts {
		for _, o := range set.Sorted {
			if o.Catalogue == nil || left == 0 {
				continue
			}
			if _, listed := o.Catalogue.Find(id); !listed {
				continue
			}
			requests := left
			if floor := verdict.RequestFloor(o.Terms); !floor.IsZero() {
				requests = backed[o.ID].Count(floor, left)
				backed[o.ID] = backed[o.ID].Minus(floor.Times(requests))
			}
			if left -= requests; requests > 0 {
				report = append(report, history.Count{Order: o.ID, Item: id.String(), Requests: requests})
			}
		}
	}
	return report
}

// AnnounceHoldings submits the slot's holdings, unless the same were announced lately. It is the last of a slot's listed reports.
func (own *Own) AnnounceHoldings(now protocol.Slot) error {
	defer own.through.Store(uint64(now))
	holdings := history.Holdings{}
	held := own.book.Select(func(p *pacts.Pact) bool { return p.Kind == protocol.Holding && p.Slot == now })
	for _, p := range held {
		holdings[p.Order] = p.Items
	}
	block, err := history.Encode(holdings)
	if err != nil || len(holdings) == 0 || len(own.market.Head().Edges) < 2 || own.lastAnnounced(now) == sha256.Sum256(block) {
		return err
	}
	_, err = own.submit(protocol.Holdings, now, holdings, held)
	return err
}

// lastAnnounced returns the digest of the latest announcement that others can read, or zero if it is old.
func (own *Own) lastAnnounced(now protocol.Slot) common.Hash {
	for age := range protocol.Slot(announceSlots) {
		if last, recorded := own.market.Head().Report(own.signer.Wallet, protocol.Holdings, now-age); recorded && !own.lists {
			return last.Digest
		}
		if last, listed := own.get(protocol.Holdings, now-age); listed && len(last.Pacts) > 0 && own.lists {
			return last.Message.Digest
		}
	}
	return common.Hash{}
}
