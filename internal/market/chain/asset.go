package chain

import (
	"context"
	"regexp"

	"github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/edgepact/edgepact/internal/market/money"
)

// Unit says how people write amounts of an asset.
type Unit struct {
	Symbol   string `json:"symbol"`
	Decimals uint8  `json:"decimals"`
}

// SmallestUnit is the unit of a token that names none.
var SmallestUnit = Unit{"units", 0}

var plainSymbol = regexp.MustCompile(`^[A-Za-z][A-Za-z0-9.]{0,11}$`)

// Unit returns the unit of the market's asset. ERC-20 makes both of its parts optional.
func (d Deployment) Unit(ctx context.Context, client *Client) (Unit, error) {
	if d.Native() {
		return Coin(d.ChainID), nil
	}
	var values []any
	for _, part := range [][2]string{{"decimals()", "uint8"}, {"symbol()", "string"}} {
		data, err := client.CallContract(ctx, ethereum.CallMsg{To: &d.Asset, Data: crypto.Keccak256([]byte(part[0]))[:4]}, nil)
		if err != nil && !isRevert(decodeRevert(err)) {
			return SmallestUnit, err
		}
		kind, _ := abi.NewType(part[1], "", nil) // both are elementary
		value, err := abi.Arguments{{Type: kind}}.Unpack(data)
		if err != nil {
			break
		}
		values = append(values, value...)
	}
	if len(values) == 0 {
		return SmallestUnit, nil
	}
	unit := Unit{"tokens", values[0].(uint8)}
	if len(values) == 2 && plainSymbol.MatchString(values[1].(string)) {
		unit.Symbol = values[1].(string)
	}
	return unit, nil
}

// Approved returns how much of an owner's tokens the vault may take.
func (d Deployment) Approved(ctx context.Context, client *Client, owner common.Address) (money.Amount, error) {
	input := append(tokenCall("allowance(address,address)", owner), common.LeftPadBytes(d.Contracts.Vault[:], 32)...)
	return client.readWord(ctx, d.Asset, input, nil)
}

// Depositing returns the calls by which a wallet deposits, each to be sent once the one before is
// mined. It approves exactly the amount, never an open-ended sum.
func (d Deployment) Depositing(ctx context.Context, client *Client, wallet common.Address, amount money.Amount) (calls []Call, _ error) {
	if !d.Native() {
		approved, err := d.Approved(ctx, client, wallet)
		if err != nil {
			return nil, err
		}
		// Some tokens, such as USDT, refuse to change an approval that is not zero.
		if approved.Less(amount) && !approved.IsZero() {
			reset := d.Calls().Approve(money.Amount{})
			reset.Name = "reset approval"
			calls = append(calls, reset)
		}
		if approved.Less(amount) {
			calls = append(calls, d.Calls().Approve(amount))
		}
	}
	return append(calls, d.Calls().Deposit(wallet, amount)), nil
}
