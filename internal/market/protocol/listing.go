package protocol

import (
	"cmp"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/money"
)

// A listing is checked by the services only. It is not a set of signed Reports, because anybody could
// record those on chain, where a first-release committee would hold them to registered pacts.
var (
	anchorType  = textHash("Anchor(address edge,uint40 period,bytes32 digest)")
	listingType = textHash("Listing(address edge,uint40 through,bytes32 digest)")
)

// The routes by which reports pass between the parties, in a market with leases.
const (
	ReportsRoute   = "/market/v1/reports"   // of an edge: GET → ListingAnswer; GET /{topic}/{slot} → []SignedPact
	ForecastsRoute = "/market/v1/forecasts" // of a coordinator, with a Pass: POST Signed[Report]
)

// Reports is some of one edge's reports.
type Reports []Report

// Of returns the reports of a period.
func (all Reports) Of(period Period) Reports {
	return slices.DeleteFunc(slices.Clone(all), func(r Report) bool { return r.Slot.Period() != period })
}

// Digest names the reports, in whatever order they are.
func (all Reports) Digest() common.Hash {
	var hashes []common.Hash
	for _, r := range slices.SortedFunc(slices.Values(all), func(a, b Report) int { return cmp.Or(cmp.Compare(a.Slot, b.Slot), cmp.Compare(a.Topic, b.Topic)) }) {
		hashes = append(hashes, r.Hash())
	}
	return hashWords(hashes...)
}

// Listing is an edge's recent reports of demand and holdings. It has all that the edge makes at the start of the slot Through.
type Listing struct {
	Edge    common.Address `json:"edge"`
	Through Slot           `json:"through"`
	Reports Reports        `json:"reports"`
}

// Hash implements Message.
func (l Listing) Hash() common.Hash {
	return hashWords(listingType, address(l.Edge), number(l.Through), l.Reports.Digest())
}

// Anchor is an edge's word that the reports with Digest are all that it listed for a period.
type Anchor struct {
	Edge   common.Address `json:"edge"`
	Period Period         `json:"period"`
	Digest common.Hash    `json:"digest"`
}

// Hash implements Message.
func (a Anchor) Hash() common.Hash {
	return hashWords(anchorType, address(a.Edge), number(a.Period), a.Digest)
}

// AnchorSlot returns from when an edge signs the anchor of a period. The period's last report is
// made in the slot after it, and one more slot leaves room for a report that is being stored.
func (p Period) AnchorSlot() Slot { return Slot(p+1)*PeriodSlots + 2 }

// ListingAnswer carries a listing, and from its AnchorSlot the anchor of the period before.
type ListingAnswer struct {
	Signed[Listing]
	Agent  common.Address  `json:"agent"`
	Anchor *Signed[Anchor] `json:"anchor,omitempty"`
}

// SignedPact is a pact with the signatures that would register it, shown in support of a report. A
// task may also have the provider's Statement that it earned Total.
type SignedPact struct {
	Pact         Pact         `json:"pact"`
	Registration Signature    `json:"registration"`
	Commitment   Signature    `json:"commitment"`
	Total        money.Amount `json:"total,omitzero"`
	Statement    Signature    `json:"statement,omitzero"`
}
