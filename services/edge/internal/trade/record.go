package trade

import (
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/system/journal"
	"github.com/edgepact/edgepact/services/edge/internal/funds"
)

// longestTerm is how long a standing trade may keep a buyer's money locked.
const longestTerm = 30 * 24 * time.Hour

// termSlots is how many slots the longest standing trade has.
func termSlots(view *market.View) protocol.Slot { return protocol.Slot(longestTerm / view.Length()) }

// record is a trade with its latest receipt, as either side stores it.
type record struct {
	protocol.Sale
	// EndedIn is the slot in which a standing trade was cut short, if it was.
	EndedIn protocol.Slot `json:"ended_in,omitzero"`
}

func (r record) id() common.Hash { return r.Receipt.Message.Trade }

// free reports whether no money can move. Such a trade is never stored.
func (r record) free() bool { return r.Trade.Message.Limit.IsZero() }

// until returns the last slot in which content is sold under the trade.
func (r record) until() protocol.Slot {
	if r.EndedIn != 0 {
		return r.EndedIn
	}
	return r.LastSlot()
}

// outlasts reports whether the trade is to go on after a slot.
func (r record) outlasts(slot protocol.Slot) bool { return r.Standing != nil && r.until() > slot }

// appendObligation adds the trade if it could still move money.
func (r record) appendObligation(list []funds.Obligation, view *market.View, kind string, delivered uint64) []funds.Obligation {
	trade := r.Trade.Message
	onChain, opened := view.Head().Trades[r.id()]
	deadline := view.RegistrationDeadline(r.until())
	if opened {
		deadline = view.Deadline(r.LastSlot())
	}
	if onChain.Closed || !opened && (delivered == 0 || !view.Now().Before(deadline)) {
		return list
	}
	return append(list, funds.Obligation{ID: r.id(), Kind: kind, Order: trade.Order, Slot: trade.Slot, Worth: trade.Fee(delivered), Registered: opened, Deadline: deadline.UTC()})
}

// forget takes records out of the journal. Memory follows only once that has worked.
func forget(j *journal.Journal, table journal.Table[record], ids []common.Hash) error {
	changes := make([]journal.Change, len(ids))
	for i, id := range ids {
		changes[i] = table.Delete(id[:])
	}
	return j.Write(changes...)
}
