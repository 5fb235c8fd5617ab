package chain

import (
	"errors"
	"fmt"
	"math/big"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/rpc"

	"github.com/edgepact/edgepact/bindings"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// Revert is a contract's refusal. Name is the Solidity error's, or empty if it is none of the market's.
type Revert struct {
	Name   string
	Detail string
	// arguments are those of an error that has an explanation.
	arguments []any
}

func (r *Revert) Error() string { return r.Detail }

// explanations words the errors that a user can cause. The verbs take the error's arguments.
var explanations = map[string]string{
	"InsufficientBalance": "too little money: the wallet %v has %v in the market and needs %v",
	"CapExceeded":         "the agent key %v has %v left of its spending cap and needs %v",
	"NotAnAgent":          "the wallet %v has not authorised the agent key %v, or has revoked it",
	"AgentWasRevoked":     "the key %v was revoked and cannot be an agent again",
	"CapOnlyRises":        "a cap cannot go below the present %v: revoke the key and authorise another",
	"NotAProvider":        "the wallet %v is not enrolled as a provider yet",
	"NotAdmitted":         "this market is a consortium, and the wallet %v is not on its admission list",
	"NotTheAdmitter":      "only the market's admitter keeps its admission list",
	"NotOperatedBy":       "the operator %v has not taken this wallet on: it does so with \"edgepact operate\"",
	"NoBond":              "there is no bond to act on",
	"OrderEnded":          "the order has ended, or ends with the next slot",
	"BadTerms":            "an order needs from 1 to 256 edges, a penalty no higher than the price per request, and a term under ten years",
	"BudgetExhausted":     "the order's budget has %v left and the pact needs %v",
	"InexactTransfer":     "the token delivered %v of %v; tokens that take a fee are not supported",
}

var knownErrors = sync.OnceValue(func() map[[4]byte]abi.Error {
	known := map[[4]byte]abi.Error{}
	for _, contract := range []abi.ABI{batcher.GetABI(), vault.GetABI(), registry.GetABI(), orderBook.GetABI(), pactBook.GetABI(),
		prefetch.GetABI(), delivery.GetABI(), history.GetABI(), domains.GetABI(), committee.GetABI(), performance.GetABI(), certifier.GetABI(), trades.GetABI(),
		leases.GetABI(), leaseEscrow.GetABI(), leasingBook.GetABI(), bindings.NewNotary().GetABI(), bindings.NewVerifier().GetABI()} {
		for _, e := range contract.Errors {
			known[[4]byte(e.ID[:4])] = e
		}
	}
	return known
})

var (
	revertWords = regexp.MustCompile(`(?i)revert`)
	hexBytes    = regexp.MustCompile(`0x([0-9a-fA-F]{2})*`)
)

// revertData returns what a contract reverted with, if err says that one did. Geth has a code for
// that. Others say it in the message or in the data, where they may also put words before the bytes.
func revertData(err error) (data []byte, reverted bool) {
	if !refused(err) {
		return nil, false
	}
	var detail string
	if withData, ok := errors.AsType[rpc.DataError](err); ok {
		detail = fmt.Sprint(withData.ErrorData())
	}
	return common.FromHex(hexBytes.FindString(detail)), hasCode(err, codeRevert) || revertWords.MatchString(err.Error()+detail)
}

// decodeRevert turns a node's report of a revert into a Revert, and leaves other errors as they are.
func decodeRevert(err error) error {
	data, reverted := revertData(err)
	if !reverted {
		return err
	}
	if reason, err := abi.UnpackRevert(data); err == nil {
		return &Revert{Detail: "the contract refused: " + problem.Clean(reason)}
	}
	if len(data) >= 4 {
		if known, ok := knownErrors()[[4]byte(data)]; ok {
			if arguments, err := known.Inputs.Unpack(data[4:]); err == nil {
				return explain(known.Name, arguments)
			}
		}
	}
	return &Revert{Detail: fmt.Sprintf("the contract refused with 0x%.100x", data)}
}

func explain(name string, arguments []any) *Revert {
	if format, ok := explanations[name]; ok {
		return &Revert{Name: name, Detail: fmt.Sprintf(format, arguments...) + " (" + name + ")", arguments: arguments}
	}
	return &Revert{Name: name, Detail: fmt.Sprintf("the contract refused with %s%v", name, arguments)}
}

// Describe returns an error's text, with the amounts of a contract's refusal in the asset's unit.
func Describe(err error, unit money.Unit) string {
	revert, reverted := errors.AsType[*Revert](err)
	if !reverted || revert.arguments == nil {
		return err.Error()
	}
	// Every number in an explanation is money.
	arguments := slices.Clone(revert.arguments)
	for i, argument := range arguments {
		if amount, isNumber := argument.(*big.Int); isNumber {
			arguments[i] = unit.Format(money.FromBig(amount))
		}
	}
	return strings.Replace(err.Error(), revert.Detail, explain(revert.Name, arguments).Detail, 1)
}

func isRevert(err error) bool {
	_, ok := errors.AsType[*Revert](err)
	return ok
}
