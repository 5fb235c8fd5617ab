package chain

import (
	"context"
	"fmt"
	"regexp"

	"github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/edgepact/edgepact/internal/market/money"
)

var plainSymbol = regexp.MustCompile(`^[A-Za-z][A-Za-z0-9.]{0,11}$`)

// PlainUnit replaces a token's symbol if that could not be typed after a number, or printed safely.
func PlainUnit(unit money.Unit) money.Unit {
	if !plainSymbol.MatchString(unit.Symbol) {
		unit.Symbol = "tokens"
	}
	return unit
}

// Unit returns the unit of the market's asset, as far as the deployment has it.
func (d Deployment) Unit() money.Unit {
	if d.Native() {
		return Coin(d.ChainID)
	}
	return d.Token
}

// ReadUnit asks the market's token for its unit, of which ERC-20 makes both parts optional. A market
// in the chain's coin has no token, and gets the zero unit.
func (d Deployment) ReadUnit(ctx context.Context, client *Client) (money.Unit, error) {
	if d.Native() {
		return money.Unit{}, nil
	}
	var values []any
	for _, part := range [][2]string{{"decimals()", "uint8"}, {"symbol()", "string"}} {
		data, err := client.CallContract(ctx, ethereum.CallMsg{To: &d.Asset, Data: crypto.Keccak256([]byte(part[0]))[:4]}, nil)
		if err != nil && !isRevert(decodeRevert(err)) {
			return money.Unit{}, fmt.Errorf("ask the token for its %s: %w", part[0], err)
		}
		kind, _ := abi.NewType(part[1], "", nil) // both are elementary
		value, err := abi.Arguments{{Type: kind}}.Unpack(data)
		if err != nil {
			break
		}
		values = append(values, value...)
	}
	if len(values) == 0 {
		return money.SmallestUnit, nil
	}
	unit := money.Unit{Decimals: values[0].(uint8)}
	if len(values) == 2 {
		unit.Symbol = values[1].(string)
	}
	return PlainUnit(unit), nil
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
