package chain

import (
	"context"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/edgepact/edgepact/internal/market/money"
)

// envelopeBytes is about the size of an unsigned transaction without its calldata.
const envelopeBytes = 50

// feeOracle is the GasPriceOracle contract, which every OP Stack chain has at this address.
var feeOracle = common.HexToAddress("0x420000000000000000000000000000000000000F")

// Cost returns what a transaction with so much gas and so many bytes of calldata costs now, in wei.
// On an OP Stack chain that includes the fees beside gas, for calldata that does not compress.
func (c *Client) Cost(ctx context.Context, gas uint64, calldata int) (money.Amount, error) {
	price, err := c.SuggestGasPrice(ctx)
	if err != nil {
		return money.Amount{}, err
	}
	noise := make([]byte, envelopeBytes+calldata)
	_, _ = rand.NewChaCha8([32]byte{}).Read(noise) // it never fails
	extra, err := c.rollupFees(ctx, gas, noise)
	return money.FromBig(price).Times(gas).Plus(extra), err
}

// rollupFees returns what an OP Stack chain charges a transaction beside its gas: for putting its
// bytes on the base chain, and for the chain's operator. On any other chain that is nothing.
func (c *Client) rollupFees(ctx context.Context, gas uint64, tx []byte) (total money.Amount, _ error) {
	word := func(n uint64) []byte { return common.BigToHash(new(big.Int).SetUint64(n)).Bytes() }
	selector := func(signature string) []byte { return crypto.Keccak256([]byte(signature))[:4] }
	for _, input := range [][]byte{
		slices.Concat(selector("getL1Fee(bytes)"), word(32), word(uint64(len(tx))), tx, make([]byte, -len(tx)&31)),
		slices.Concat(selector("getOperatorFee(uint256)"), word(gas)),
	} {
		if c.noFeeOracle.Load() {
			break
		}
		// The oracle of a chain from before the operator's fee reverts.
		answer, err := c.CallContract(ctx, ethereum.CallMsg{To: &feeOracle, Data: input}, nil)
		switch {
		case isRevert(decodeRevert(err)):
		case err != nil:
			return money.Amount{}, err
		case len(answer) == 32:
			total = total.Plus(money.FromBig(new(big.Int).SetBytes(answer[16:])))
		default:
			c.noFeeOracle.Store(true)
		}
	}
	return total, nil
}
