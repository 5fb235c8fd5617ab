package protocol

import (
	"encoding/json"
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/math"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/signer/core/apitypes"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/money"
)

var (
	testKey     = crypto.ToECDSAUnsafe(textHash("a key for tests").Bytes())
	testSigner  = crypto.PubkeyToAddress(testKey.PublicKey)
	testDomain  = SigningDomain{ChainID: 4242, Notary: common.Address{0xa1}}
	testPact    = Pact{Offer{Task, common.Hash{1}, 1 << 33, common.Address{2}, common.Hash{3}, 1 << 40}, 7, common.Address{4}, testSigner, common.Address{6}, money.MaxTerm, money.New(8)}
	testGrant   = Grant{testPact.Hash(), testSigner, 1 << 50, 1 << 20, 1_800_000_000, common.Hash{9}}
	testTrade   = Trade{Instance{testPact.Order, testPact.Slot, testPact.Edge}, testPact.Provider, testSigner, testPact.Deposit, testPact.Pay}
	testReceipt = Receipt{testGrant.Hash(), Usage{987_654_321_987, 41, 5}, 1 << 35, 1 << 20, common.Hash{10}}
)

func signed[M Message](m M) Signed[M] { return Signed[M]{m, testDomain.Sign(testKey, m)} }

// go-ethereum's typed-data encoder stands for a wallet's.
func TestEveryMessageIsStandardTypedData(t *testing.T) {
	p, g, r, h := testPact, testGrant, testReceipt, common.Hash{0xb2}
	for _, c := range []struct {
		message Message
		fields  string
		values  []any
	}{
		{p, "Pact uint8:kind bytes32:order uint40:slot uint16:seat address:provider address:providerAgent address:edge address:edgeAgent uint96:pay uint96:deposit bytes32:root uint64:size",
			[]any{1, p.Order, p.Slot, p.Seat, p.Provider, p.ProviderAgent, p.Edge, p.EdgeAgent, p.Pay, p.Deposit, p.Root, p.Size}},
		{p.Offer, "Offer uint8:kind bytes32:order uint40:slot address:edge bytes32:root uint64:size", []any{1, p.Order, p.Slot, p.Edge, p.Root, p.Size}},
		{g, "Grant bytes32:task address:terminal uint64:maxBytes uint32:maxRequests uint64:expiry bytes32:nonce", []any{g.Task, g.Terminal, g.MaxBytes, g.MaxRequests, g.Expiry, g.Nonce}},
		{r, "Receipt bytes32:grant uint64:delivered uint32:requests uint32:late uint64:start uint32:length bytes32:answer", []any{r.Grant, r.Delivered, r.Requests, r.Late, r.Start, r.Length, r.Answer}},
		{Challenge{h, p.Root}, "Challenge bytes32:holding bytes32:seed", []any{h, p.Root}},
		{Cancellation{h}, "Cancellation bytes32:holding", []any{h}},
		{Acceptance{h}, "Acceptance bytes32:holding", []any{h}},
		{Claim{h, p.Pay}, "Claim bytes32:task uint96:total", []any{h, p.Pay}},
		{Statement{h, p.Pay}, "Statement bytes32:task uint96:total", []any{h, p.Pay}},
		{Report{p.Edge, Holdings, p.Slot, h}, "Report address:edge uint8:topic uint40:slot bytes32:digest", []any{p.Edge, 2, p.Slot, h}},
		{testTrade, "Trade bytes32:order uint40:slot address:buyer address:buyerAgent address:seller uint96:pricePerGB uint96:limit",
			[]any{p.Order, p.Slot, p.Provider, p.ProviderAgent, p.Edge, p.Deposit, p.Pay}},
		{TradeReceipt{h, 9}, "TradeReceipt bytes32:trade uint64:delivered", []any{h, 9}},
		{Ballot{h, Commit, 7, 5, p.Root}, "Ballot bytes32:instance uint8:phase uint32:view uint32:prepared bytes32:digest", []any{h, 3, 7, 5, p.Root}},
		{Verdict{6, p.Edge, Holdings, true}, "Verdict uint40:period address:edge uint8:topic bool:valid", []any{6, p.Edge, 2, true}},
		{Plan{p.Edge, h, p.Root}, "Plan address:edge bytes32:forecast bytes32:digest", []any{p.Edge, h, p.Root}},
		{Link{h, p.Edge, p.ProviderAgent, 3, 4, 5, 6}, "Link bytes32:order address:edge address:agent uint32:item uint64:bytes uint64:nonce uint64:expiry",
			[]any{h, p.Edge, p.ProviderAgent, 3, 4, 5, 6}},
		{Pass{p.Edge, p.EdgeAgent, p.Provider, 5}, "Pass address:edge address:agent address:audience uint64:expiry", []any{p.Edge, p.EdgeAgent, p.Provider, 5}},
	} {
		fields := strings.Fields(c.fields)
		data := apitypes.TypedData{
			PrimaryType: fields[0], Message: map[string]any{},
			Domain: apitypes.TypedDataDomain{Name: "Edgepact", Version: "1", ChainId: math.NewHexOrDecimal256(4242), VerifyingContract: testDomain.Notary.Hex()},
			Types: apitypes.Types{"EIP712Domain": {{Name: "name", Type: "string"}, {Name: "version", Type: "string"},
				{Name: "chainId", Type: "uint256"}, {Name: "verifyingContract", Type: "address"}}},
		}
		for i, field := range fields[1:] {
			kind, name, _ := strings.Cut(field, ":")
			data.Types[fields[0]] = append(data.Types[fields[0]], apitypes.Type{Name: name, Type: kind})
			if data.Message[name] = c.values[i]; kind != "bool" {
				data.Message[name] = fmt.Sprint(c.values[i])
			}
		}
		digest, _, err := apitypes.TypedDataAndHash(data)
		require.NoError(t, err)
		require.Equal(t, common.Hash(digest), testDomain.Digest(c.message), fields[0])
	}
}

func TestSignatureIsGoodInOneMarketOnly(t *testing.T) {
	signature := testDomain.Sign(testKey, testGrant)
	require.NoError(t, testDomain.Verify(testSigner, testGrant, signature))
	require.ErrorIs(t, SigningDomain{1, testDomain.Notary}.Verify(testSigner, testGrant, signature), ErrBadSignature)
	require.ErrorIs(t, SigningDomain{testDomain.ChainID, common.Address{1}}.Verify(testSigner, testGrant, signature), ErrBadSignature)
	require.ErrorIs(t, testDomain.Verify(common.Address{}, testGrant, Signature{}), ErrBadSignature)

	claim := Claim{Total: money.New(1)}
	require.ErrorIs(t, testDomain.Verify(testSigner, Statement(claim), testDomain.Sign(testKey, claim)), ErrBadSignature)
}

// The contracts refuse the other s, so an edge that took it would hold a receipt it cannot use.
func TestHighSIsRefused(t *testing.T) {
	signature := testDomain.Sign(testKey, testReceipt)
	new(big.Int).Sub(crypto.S256().Params().N, new(big.Int).SetBytes(signature[32:64])).FillBytes(signature[32:64])
	signature[64] ^= 27 ^ 28
	require.ErrorIs(t, testDomain.Verify(testSigner, testReceipt, signature), ErrBadSignature)
}

func TestWalletsMayGiveVAsZeroOrOne(t *testing.T) {
	want := signed(testReceipt)
	low := want
	low.Signature[64] -= 27
	fromHeader, err := DecodeHeader[Receipt](EncodeHeader(low))
	require.NoError(t, err)
	require.Equal(t, want, fromHeader)

	var fromJSON Signed[Receipt]
	encoded, _ := json.Marshal(low)
	require.NoError(t, json.Unmarshal(encoded, &fromJSON))
	require.Equal(t, want, fromJSON)
}

func TestLaterReceiptIsNeverWorthLess(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	usage := func() Usage {
		requests := random.Uint32N(6)
		return Usage{random.Uint64N(4e9), requests, random.Uint32N(requests + 1)}
	}
	covered := 0
	for range 5000 {
		price := random.Uint64N(100)
		terms := Terms{PricePerGB: money.New(random.Uint64N(9)), PricePerRequest: money.New(price), Bonus: money.New(random.Uint64N(100)), Penalty: money.New(random.Uint64N(price + 1))}
		if earlier, later := usage(), usage(); later.Covers(earlier) {
			covered++
			require.False(t, terms.Fee(later).Less(terms.Fee(earlier)), "%+v then %+v", earlier, later)
		}
	}
	require.Greater(t, covered, 500)
}

func TestReceiptMustFitItsGrantAndCatalogue(t *testing.T) {
	require.NoError(t, testDomain.CheckReceipt(testPact, testGrant, signed(testReceipt)))
	for want, spoil := range map[string]func(*Receipt){
		"another grant":    func(r *Receipt) { r.Grant[0]++ },
		"quota":            func(r *Receipt) { r.Delivered = testGrant.MaxBytes + 1 },
		"more late":        func(r *Receipt) { r.Late = r.Requests + 1 },
		"span is not":      func(r *Receipt) { r.Length = 0 },
		"in the catalogue": func(r *Receipt) { r.Start = testPact.Size - 1 },
	} {
		receipt := testReceipt
		spoil(&receipt)
		require.ErrorContains(t, testDomain.CheckReceipt(testPact, testGrant, signed(receipt)), want)
	}
}

func FuzzHeader(f *testing.F) {
	f.Add(EncodeHeader(signed(testReceipt)))
	f.Add(EncodeHeader(signed(testGrant)))
	f.Add(EncodeHeader(signed(Pass{Expiry: 1})))
	f.Fuzz(func(t *testing.T, header string) {
		roundTrip[Grant](t, header)
		roundTrip[Pass](t, header)
		roundTrip[Link](t, header)
		if receipt, ok := roundTrip[Receipt](t, header); ok && testDomain.CheckReceipt(testPact, testGrant, receipt) == nil {
			require.Equal(t, testReceipt, receipt.Message, "a receipt that nobody signed was accepted")
		}
	})
}

func roundTrip[M headerMessage](t *testing.T, header string) (Signed[M], bool) {
	decoded, err := DecodeHeader[M](header)
	if err == nil {
		again, err := DecodeHeader[M](EncodeHeader(decoded))
		require.NoError(t, err)
		require.Equal(t, decoded, again)
	}
	return decoded, err == nil
}

func FuzzClaimRequest(f *testing.F) {
	seed, _ := json.Marshal(ClaimRequest{Task: signed(testPact), Claim: signed(Claim{Total: money.New(5)}), Deliveries: []Delivery{{signed(testGrant), signed(testReceipt)}}})
	f.Add(seed)
	f.Fuzz(func(t *testing.T, body []byte) {
		var request ClaimRequest
		if json.Unmarshal(body, &request) != nil {
			return
		}
		if testDomain.Verify(testSigner, request.Task.Message, request.Task.Signature) == nil {
			require.Equal(t, testPact, request.Task.Message)
		}
		for _, d := range request.Deliveries {
			if testDomain.CheckGrant(testPact, d.Grant) == nil && testDomain.CheckReceipt(testPact, d.Grant.Message, d.Receipt) == nil {
				require.Less(t, d.Position(), testPact.Size)
				require.Equal(t, testReceipt, d.Receipt.Message)
			}
		}
	})
}
