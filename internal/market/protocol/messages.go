package protocol

import (
	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/content/proof"
	"github.com/edgepact/edgepact/internal/market/money"
)

// The types below the blank line are checked by the services only, never by a contract.
var (
	pactType = textHash("Pact(uint8 kind,bytes32 order,uint40 slot,uint16 seat,address provider,address providerAgent," +
		"address edge,address edgeAgent,uint96 pay,uint96 deposit,bytes32 root,uint64 size)")
	grantType      = textHash("Grant(bytes32 task,address terminal,uint64 maxBytes,uint32 maxRequests,uint64 expiry,bytes32 nonce)")
	receiptType    = textHash("Receipt(bytes32 grant,uint64 delivered,uint32 requests,uint32 late,uint64 start,uint32 length,bytes32 answer)")
	acceptanceType = textHash("Acceptance(bytes32 holding)")
	claimType      = textHash("Claim(bytes32 task,uint96 total)")
	statementType  = textHash("Statement(bytes32 task,uint96 total)")

	offerType     = textHash("Offer(uint8 kind,bytes32 order,uint40 slot,address edge,bytes32 root,uint64 size)")
	challengeType = textHash("Challenge(bytes32 holding,bytes32 seed)")
	passType      = textHash("Pass(address edge,address agent,address audience,uint64 expiry)")
)

// Kind says which escrow a pact belongs to.
type Kind uint8

// The kinds, numbered as in the contracts.
const (
	Holding Kind = iota
	Task
)

func (k Kind) String() string {
	if k == Holding {
		return "holding"
	}
	return "task"
}

// Offer is an edge's wish for a pact. It binds nobody.
type Offer struct {
	Kind  Kind           `json:"kind"`
	Order common.Hash    `json:"order"`
	Slot  Slot           `json:"slot"`
	Edge  common.Address `json:"edge"`
	Root  common.Hash    `json:"root"`
	Size  uint64         `json:"size"`
}

// Hash implements Message.
func (o Offer) Hash() common.Hash {
	return hashWords(offerType, number(o.Kind), o.Order, number(o.Slot), address(o.Edge), o.Root, number(o.Size))
}

// Pact is one edge's work for one order in one slot. The provider's signature on it is the
// registration and the edge's is the commitment. Pay is a holding's rent or a task's share.
type Pact struct {
	Offer
	Seat          uint16         `json:"seat"`
	Provider      common.Address `json:"provider"`
	ProviderAgent common.Address `json:"provider_agent"`
	EdgeAgent     common.Address `json:"edge_agent"`
	Pay           money.Amount   `json:"pay"`
	Deposit       money.Amount   `json:"deposit"`
}

// Hash is the pact's id.
func (p Pact) Hash() common.Hash {
	return hashWords(pactType, number(p.Kind), p.Order, number(p.Slot), number(p.Seat),
		address(p.Provider), address(p.ProviderAgent), address(p.Edge), address(p.EdgeAgent),
		p.Pay.Word(), p.Deposit.Word(), p.Root, number(p.Size))
}

// Challenge is a provider's demand for a possession proof.
type Challenge struct {
	Holding common.Hash `json:"holding"`
	Seed    common.Hash `json:"seed"`
}

// Hash implements Message.
func (c Challenge) Hash() common.Hash { return hashWords(challengeType, c.Holding, c.Seed) }

// Acceptance is a provider's word that a holding was proved.
type Acceptance struct{ Holding common.Hash }

// Hash implements Message.
func (a Acceptance) Hash() common.Hash { return hashWords(acceptanceType, a.Holding) }

// Grant lets one terminal fetch under one task until Expiry, in Unix seconds.
type Grant struct {
	Task        common.Hash    `json:"task"`
	Terminal    common.Address `json:"terminal"`
	MaxBytes    uint64         `json:"max_bytes"`
	MaxRequests uint32         `json:"max_requests"`
	Expiry      uint64         `json:"expiry"`
	Nonce       common.Hash    `json:"nonce"`
}

// Hash is the grant's id.
func (g Grant) Hash() common.Hash {
	return hashWords(grantType, g.Task, address(g.Terminal), number(g.MaxBytes), number(g.MaxRequests), number(g.Expiry), g.Nonce)
}

// Usage is a running total of deliveries. A request counts when it asks for an item's first byte.
type Usage struct {
	Delivered uint64 `json:"delivered"`
	Requests  uint32 `json:"requests"`
	Late      uint32 `json:"late"`
}

// Receipt is a terminal's total under one grant. Start and Length give the span of the catalogue
// that it received last, from which the grant's nonce picks the leaf that Answer hashes.
type Receipt struct {
	Grant common.Hash `json:"grant"`
	Usage
	Start  uint64      `json:"start"`
	Length uint32      `json:"length"`
	Answer common.Hash `json:"answer"`
}

// Hash implements Message.
func (r Receipt) Hash() common.Hash {
	return hashWords(receiptType, r.Grant, number(r.Delivered), number(r.Requests), number(r.Late), number(r.Start), number(r.Length), r.Answer)
}

// Position returns the byte of the catalogue that the receipt must answer for. Length must not be zero.
func (r Receipt) Position(nonce common.Hash) uint64 {
	return r.Start + proof.Draw(nonce, r.Delivered, uint64(r.Length))
}

// Claim is what an edge says it earned under a task. It must be able to back it.
type Claim struct {
	Task  common.Hash  `json:"task"`
	Total money.Amount `json:"total"`
}

// Hash implements Message.
func (c Claim) Hash() common.Hash { return hashWords(claimType, c.Task, c.Total.Word()) }

// Statement is a provider's agreement to a claim.
type Statement Claim

// Hash implements Message.
func (s Statement) Hash() common.Hash { return hashWords(statementType, s.Task, s.Total.Word()) }

// Pass identifies an edge to one other party until Expiry, in Unix seconds.
type Pass struct {
	Edge     common.Address
	Agent    common.Address
	Audience common.Address
	Expiry   uint64
}

// Hash implements Message.
func (p Pass) Hash() common.Hash {
	return hashWords(passType, address(p.Edge), address(p.Agent), address(p.Audience), number(p.Expiry))
}
