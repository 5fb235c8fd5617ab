package orders

import (
	"cmp"
	"fmt"
	"time"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/system/units"
)

// lowShare makes a delivery budget low once less than a fifth of it is left.
const lowShare = 5

// warnings says what is about to run out for an open order. Owed is what balances owe edges.
func (a *API) warnings(order OrderJSON, owed protocol.ByKind) []string {
	warnings, show := []string{}, a.market.Unit().Format
	if order.Status != "open" {
		return warnings
	}
	if left := a.market.Until(order.EndsAt); left < a.market.Window() {
		warnings = append(warnings, fmt.Sprintf("the term ends in %s: publish the content again to keep it served", units.FormatTerm(left)))
	}

	var held uint64
	for _, edge := range order.Edges {
		held += edge.Holds
	}
	// The present slot and the next may have their rent locked already. While nothing is held, one edge is assumed.
	needed := uint64(order.LastSlot - min(order.LastSlot, a.market.Slot()+1))
	if perSlot := order.UnroundedRent(cmp.Or(held, order.Size)); !perSlot.IsZero() {
		if paidFor := protocol.Unround(order.RentBudget).Count(perSlot, needed); paidFor < needed {
			lacking, _ := protocol.Round(perSlot.Times(needed - paidFor))
			warnings = append(warnings, fmt.Sprintf("the rent budget runs out in about %s, before the term ends: it lacks about %s",
				units.FormatTerm(time.Duration(paidFor)*a.market.Length()), show(lacking)))
		}
	}

	spent := order.DeliveryPaid.Plus(owed[protocol.Task])
	if funded := spent.Plus(order.DeliveryBudget); order.DeliveryBudget.Times(lowShare).Less(funded) {
		warnings = append(warnings, fmt.Sprintf("the delivery budget has %s left of %s: paid delivery stops when it runs out", show(order.DeliveryBudget), show(funded)))
	}
	return warnings
}
