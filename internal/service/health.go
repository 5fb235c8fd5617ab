package service

import (
	"net/http"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
)

// Health is "ok" in every field, or says what is wrong.
type Health struct {
	Status string `json:"status"`
	Chain  string `json:"chain,omitempty"`
	IPFS   string `json:"ipfs,omitempty"`
	// Transactions says why those of the service's key do not reach the chain.
	Transactions string `json:"transactions,omitempty"`
}

// Status is what every role's GET /v1/status begins with.
type Status struct {
	Role     string         `json:"role"`
	Wallet   common.Address `json:"wallet"`
	Agent    common.Address `json:"agent"`
	URL      string         `json:"url"`
	Enrolled bool           `json:"enrolled"`
	Health   Health         `json:"health"`
	// Block is the latest that the service has seen.
	Block uint64        `json:"block"`
	Slot  protocol.Slot `json:"slot"`
	// Unit is that of the market's asset, unless that is not known yet, and Coin that of the chain's coin.
	Unit money.Unit `json:"unit,omitzero"`
	Coin money.Unit `json:"coin"`
	// GasUsed is what the service's transactions have used, and GasPaid what that has cost in wei.
	GasUsed uint64       `json:"gas_used"`
	GasPaid money.Amount `json:"gas_paid"`
}

// Health reports on what the service depends on.
func (s *Service) Health() Health {
	health := Health{Status: "ok", Chain: "ok", IPFS: "ok", Transactions: "ok"}
	if err := s.Follower.Err(); err != nil {
		health.Status, health.Chain = "degraded", err.Error()
	}
	if err := s.Sender.Err(); err != nil {
		health.Status, health.Transactions = "degraded", err.Error()
	}
	if err := s.ipfsErr.Load(); err != nil && *err != nil {
		health.Status, health.IPFS = "degraded", (*err).Error()
	}
	return health
}

// Enrolled reports whether the registry lists the service.
func (s *Service) Enrolled() bool {
	self, known := s.Market.Head().Parties(s.role)[s.Signer.Wallet]
	return known && !self.Resigned
}

// Status returns the service's.
func (s *Service) Status() Status {
	spent := s.Sender.Spent()
	return Status{s.role.String(), s.Signer.Wallet, s.Signer.Agent, s.URL, s.Enrolled(), s.Health(), s.Market.Head().Block.Number, s.Market.Slot(),
		s.Market.Unit(), chain.Coin(s.Market.ChainID), spent.Gas, spent.Fees}
}

// serveHealth answers 200 even when degraded, because the service goes on without the chain.
// Only this machine and holders of the token learn the causes. The wallet tells who has answered.
func (s *Service) serveHealth(w http.ResponseWriter, r *http.Request) {
	health := s.Health()
	if !web.IsLocal(r) && !web.HasToken(r, s.Token) {
		health = Health{Status: health.Status}
	}
	web.WriteJSON(w, http.StatusOK, struct {
		Health
		Wallet common.Address `json:"wallet"`
	}{health, s.Signer.Wallet})
}
