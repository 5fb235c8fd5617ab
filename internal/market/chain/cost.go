package chain

import (
	"context"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/rpc"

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

// estimate tries a call in the block to come. The latest block will not do: on a chain that makes
// blocks only for transactions, its time may be long past.
func (c *Client) estimate(ctx context.Context, from common.Address, call Call) (uint64, error) {
	message := ethereum.CallMsg{From: from, To: call.To, Data: call.Data, Value: call.Value.Big()}
	gas, err := c.EstimateGasAtBlock(ctx, message, big.NewInt(int64(rpc.PendingBlockNumber)))
	if hasCode(err, codeInvalidParams) { // older nodes take no block here
		gas, err = c.EstimateGas(ctx, message)
	}
	// Some nodes give the cause of a revert only for eth_call.
	if data, _ := revertData(err); refused(err) && len(data) == 0 {
		if _, cause := c.PendingCallContract(ctx, message); isRevert(decodeRevert(cause)) {
			err = cause
		}
	}
	return gas, decodeRevert(err)
}

// suggestTip works the tip out from the price of gas, on a node that does not suggest one. So it does
// where there is no base fee, since a node whose gas is free may suggest a tip all the same.
func (c *Client) suggestTip(ctx context.Context, baseFee *big.Int) (*big.Int, error) {
	if baseFee.Sign() > 0 {
		if tip, err := c.SuggestGasTipCap(ctx); !refused(err) {
			return tip, err
		}
	}
	price, err := c.SuggestGasPrice(ctx)
	if err != nil {
		return nil, err
	}
	return price.Sub(price, lesser(price, baseFee)), nil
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
