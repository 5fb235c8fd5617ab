// Package doctor checks what a service depends on, and says how to mend it. It works whether or
// not the service runs, and changes nothing.
package doctor

import (
	"context"
	"fmt"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/internal/system/units"
)

const checkTimeout = 10 * time.Second

// Subject is a service's settings.
type Subject struct {
	service.Config
	Role ledger.Role
	// ConfigErr is why the service would refuse its settings.
	ConfigErr error
	// Unitless describes the settings that are so small that they seem to lack a unit.
	Unitless []string
	// Agent is the key's address, unless KeyErr says why the key cannot be used.
	Agent  common.Address
	KeyErr error
	// Running is nil unless the service answers. Capacity and Stored are an edge's.
	Running          *service.Status
	Capacity, Stored units.Size
}

// Result is how a check came out.
type Result string

// A check is skipped if one that it depends on has failed, or if it needs the service to run.
const (
	OK   Result = "ok"
	Warn Result = "warn"
	Fail Result = "fail"
	Skip Result = "skip"
)

// Finding is the outcome of one check.
type Finding struct {
	Role   string         `json:"role"`
	Wallet common.Address `json:"wallet"`
	Check  string         `json:"check"`
	Result Result         `json:"result"`
	Detail string         `json:"detail"`
	Remedy string         `json:"remedy,omitempty"`
}

type examination struct {
	Subject
	// client is set once the chain has answered, and market once its contracts have been found there.
	client *chain.Client
	market *chain.Deployment
	// coin is the unit of the chain that has answered.
	coin money.Unit
}

// Examine runs every check.
func Examine(ctx context.Context, subject Subject) (findings []Finding) {
	e := &examination{Subject: subject}
	for _, check := range []struct {
		name string
		run  func(context.Context) Finding
	}{
		{"config", e.config}, {"key", e.key}, {"chain", e.chain}, {"contracts", e.contracts}, {"node", e.node}, {"clock", e.clock},
		{"gas", e.gas}, {"sending", e.sending}, {"agent", e.agent},
		{"funds", e.funds}, {"ipfs", e.ipfs}, {"disk", e.disk}, {"url", e.url},
	} {
		ctx, cancel := context.WithTimeout(ctx, checkTimeout)
		finding := check.run(ctx)
		cancel()
		finding.Role, finding.Wallet, finding.Check = e.Role.String(), e.Wallet, check.name
		findings = append(findings, finding)
	}
	if e.client != nil {
		e.client.Close()
	}
	return findings
}

func found(result Result, format string, args ...any) Finding {
	return Finding{Result: result, Detail: fmt.Sprintf(format, args...)}
}

func (f Finding) mend(format string, args ...any) Finding {
	f.Remedy = fmt.Sprintf(format, args...)
	return f
}

func (e *examination) config(context.Context) Finding {
	if e.ConfigErr != nil {
		return found(Fail, "%s", e.ConfigErr).mend(`Correct it. "edgepact %s --help" describes each setting.`, e.Role)
	}
	if len(e.Unitless) > 0 {
		return found(Warn, "%s", strings.Join(e.Unitless, "; ")).mend("A bare number counts the smallest unit. If you meant more, add a unit, as in 500GB.")
	}
	return found(OK, "the settings are valid")
}

func (e *examination) key(context.Context) Finding {
	if e.KeyErr != nil {
		return found(Fail, "%s", e.KeyErr).mend(`Set key and password-file, or make both with "edgepact init %s".`, e.Role)
	}
	return found(OK, "%s", e.Agent)
}
