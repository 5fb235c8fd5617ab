package party

import (
	"net/http"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/protocol"
	"github.com/edgepact/edgepact/internal/web"
)

// Health is "ok" in every field, or says what is wrong.
type Health struct {
	Status string `json:"status"`
	Chain  string `json:"chain,omitempty"`
	IPFS   string `json:"ipfs,omitempty"`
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
}

// Health reports on what the party depends on.
func (p *Party) Health() Health {
	health := Health{Status: "ok", Chain: "ok", IPFS: "ok"}
	if err := p.Follower.Err(); err != nil {
		health.Status, health.Chain = "degraded", err.Error()
	}
	if err := p.ipfsErr.Load(); err != nil && *err != nil {
		health.Status, health.IPFS = "degraded", (*err).Error()
	}
	return health
}

// Enrolled reports whether the registry lists the party.
func (p *Party) Enrolled() bool {
	self, known := p.Head().Parties(p.role)[p.Wallet]
	return known && !self.Resigned
}

// Status returns the party's.
func (p *Party) Status() Status {
	return Status{p.role.String(), p.Wallet, p.Agent, p.URL, p.Enrolled(), p.Health(), p.Head().Block.Number, p.Slot()}
}

// serveHealth answers 200 even when degraded, because the service goes on without the chain.
// Only this machine and holders of the token learn the causes. The wallet tells who has answered.
func (p *Party) serveHealth(w http.ResponseWriter, r *http.Request) {
	health := p.Health()
	if !web.IsLocal(r) && !web.HasToken(r, p.Token) {
		health = Health{Status: health.Status}
	}
	web.WriteJSON(w, http.StatusOK, struct {
		Health
		Wallet common.Address `json:"wallet"`
	}{health, p.Wallet})
}
