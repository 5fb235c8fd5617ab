package protocol

import (
	"net/netip"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/content/proof"
	"github.com/edgepact/edgepact/internal/market/money"
)

// Routes that a provider serves to edges, which identify themselves with a Pass.
const (
	OffersRoute      = "/market/v1/offers"      // OfferRequest → Signed[Pact]
	CommitmentsRoute = "/market/v1/commitments" // Signed[Pact]
	DeclinesRoute    = "/market/v1/declines"    // Decline
	RefusalsRoute    = "/market/v1/refusals"    // Refusals
	AcceptancesRoute = "/market/v1/acceptances" // Signed[Pact] → Signature
	StatementsRoute  = "/market/v1/statements"  // ClaimRequest → Signature
	OpeningsRoute    = "/market/v1/openings"    // Delivery → proof.Opening
	BlocksRoute      = "/market/v1/blocks"      // GET /{cid}; POST BlockList
)

// Routes that an edge serves beside /ipfs.
const (
	ChallengesRoute = "/market/v1/challenges" // Signed[Challenge] → Possession
	ReceiptsRoute   = "/market/v1/receipts"   // the grant and receipt headers
	OutlineRoute    = "/market/v1/outline"    // GET /{cid}[/path]
)

// IdempotencyHeader lets a request that moves a provider's money be repeated.
const IdempotencyHeader = "Idempotency-Key"

// The credit window: the most bytes and requests that an edge serves a terminal beyond its receipts.
// A new key starts with less.
// A receipt costs the edge as much time as sending 2 MiB does, so a smaller window would slow it.
const (
	CreditWindow   = 64 << 20
	CreditRequests = 256
)

// OfferRequest asks a provider to register an edge. Items has one bit for each item of the
// catalogue, lowest bit first, and is empty for a task.
type OfferRequest struct {
	Offer Signed[Offer] `json:"offer"`
	Items []byte        `json:"items,omitempty"`
}

// Decline tells a provider that an edge will not commit to a pact.
type Decline struct {
	Pact   common.Hash `json:"pact"`
	Reason string      `json:"reason"`
}

// MaxRefusals is the most that one request carries.
const MaxRefusals = 256

// Refusals is all that an edge has to say of why it holds nothing of a provider's orders. It replaces the
// edge's earlier list, and stands until the end of the next slot.
type Refusals struct {
	Refusals []Refusal `json:"refusals"`
}

// Refusal says why an edge declines an order or, if it Serves it, why it does not prefetch it.
type Refusal struct {
	Order  common.Hash `json:"order"`
	Serves bool        `json:"serves"`
	Reason string      `json:"reason"`
	// RentPerGB, unless zero, is the rent for a slot at which the edge would prefetch a new order
	// for the same content that ends no sooner.
	RentPerGB money.Amount `json:"rent_per_gb,omitzero"`
}

// Possession answers a challenge.
type Possession struct {
	Openings []proof.Opening `json:"openings"`
}

// ClaimRequest asks a provider for a statement. Task carries the edge's commitment. The claim is
// unsigned if backing it on chain would cost the edge more than it earns.
type ClaimRequest struct {
	Task       Signed[Pact]  `json:"task"`
	Claim      Signed[Claim] `json:"claim"`
	Deliveries []Delivery    `json:"deliveries"`
	Traffic    Traffic       `json:"traffic,omitzero"`
}

// GrantRequest asks a provider, with its token, for a grant. Edge names the edge that is wanted,
// and Avoid those that are not; without them the provider chooses.
type GrantRequest struct {
	CID         string           `json:"cid"`
	Terminal    common.Address   `json:"terminal"`
	MaxBytes    uint64           `json:"max_bytes,omitempty"`
	MaxRequests uint32           `json:"max_requests,omitempty"`
	Edge        common.Address   `json:"edge,omitzero"`
	Avoid       []common.Address `json:"avoid,omitempty"`
	// Viewer is the terminal's IP address, if a back end asks for it. Without it the caller's counts.
	Viewer netip.Addr `json:"viewer,omitzero"`
	// Delays is what the terminal has measured of earlier candidates.
	Delays []Delay `json:"delays,omitempty"`
	// FromProvider asks for a ticket to the provider itself, since no edge has served. Its Edge is zero, and it takes no receipts.
	FromProvider bool `json:"from_provider,omitempty"`
}

// Ticket is all that a terminal needs to fetch from one edge. Grant is the value of GrantHeader.
type Ticket struct {
	Grant      string         `json:"grant"`
	Edge       common.Address `json:"edge"`
	URL        string         `json:"url"`
	DeadlineMs uint32         `json:"deadline_ms"`
	Domain     PlainDomain    `json:"domain"`
	// Candidates, unless nil, has the edges that the terminal may measure and choose from, Edge first.
	// It is a pointer so that tickets can be compared.
	Candidates *[]Candidate `json:"candidates,omitempty"`
}

// PlainDomain is a SigningDomain without its methods, which the SDK would otherwise export.
type PlainDomain SigningDomain

// MostListedBlocks is how many blocks one BlockList may name.
const MostListedBlocks = 1024

// BlockList asks a provider for several blocks. The answer has them in order, each after its length in four
// big-endian bytes. It ends early at a block that the provider cannot read.
type BlockList struct {
	CIDs []string `json:"cids"`
}

// OutlineType is the media type of an answer at OutlineRoute.
const OutlineType = "application/vnd.ipld.car; version=1"
