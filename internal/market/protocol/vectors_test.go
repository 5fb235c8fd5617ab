package protocol

import (
	"bytes"
	"encoding/json"
	"flag"
	"maps"
	"math/rand/v2"
	"os"
	"slices"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/edgepact/edgepact/internal/content/proof"
	"github.com/edgepact/edgepact/internal/market/money"
)

var update = flag.Bool("update", false, "write the vectors that the Forge tests check")

func words(list ...common.Hash) (packed hexutil.Bytes) {
	for _, word := range list {
		packed = append(packed, word[:]...)
	}
	return packed
}

func packReceipt(r Receipt) hexutil.Bytes {
	return words(r.Grant, number(r.Delivered), number(r.Requests), number(r.Late), number(r.Start), number(r.Length), r.Answer)
}

func leaseVectors() map[string]any {
	s := Sides{common.Address{1}, common.Address{2}, common.Address{3}, common.Address{4}}
	b := Balance{Lease: s.ID(), Number: 3, Serial: 1<<32 - 1, Slot: 1 << 33, LastSlot: 1<<40 - 1, Bond: money.New(17), Closing: true, Lines: []Line{
		{Order: common.Hash{5}, Totals: ByKind{money.New(6), money.New(7)}, Reserves: ByKind{money.New(8), money.New(9)}},
		{Order: common.Hash{10}, Totals: ByKind{money.MaxTerm, {}}, Reserves: ByKind{{}, money.MaxTerm.Over(3)}}}}
	var lines hexutil.Bytes
	for _, l := range b.Lines {
		lines = append(lines, words(l.Order, l.Totals[Holding].Word(), l.Totals[Task].Word(), l.Reserves[Holding].Word(), l.Reserves[Task].Word())...)
	}
	return map[string]any{
		"sides":   words(address(s.Provider), address(s.ProviderAgent), address(s.Edge), address(s.EdgeAgent)),
		"balance": words(b.Lease, number(b.Number), number(b.Serial), number(b.Slot), number(b.LastSlot), b.Bond.Word(), truth(b.Closing)),
		"lines":   lines, "reserve_key": ReserveKey(b.Lease, b.Number), "balance_hash": b.Hash(), "balance_signature": testDomain.Sign(testKey, b),
	}
}

func TestVectors(t *testing.T) {
	random := rand.NewChaCha8([32]byte{1})
	sizes := []uint64{1, 0, 255, 256, 257, proof.SpanSize, proof.SpanSize + 1, 5*proof.SpanSize - 300, 70_000}
	data, trees := make([][]byte, len(sizes)), make([]proof.Tree, len(sizes))
	for i, size := range sizes {
		data[i] = make([]byte, size)
		_, _ = random.Read(data[i])
		var builder proof.Builder
		_, _ = builder.Write(data[i])
		trees[i] = builder.Tree()
	}
	set := proof.NewSet(len(sizes), func(i int) (common.Hash, uint64) { return trees[i].Root(), sizes[i] })
	open := func(position uint64) hexutil.Bytes {
		i, _ := set.Locate(position)
		start, length := set.Span(position)
		return hexutil.Bytes(set.Prove(position, trees[i], data[i][start:start+length]))
	}

	signer, digest, total := crypto.PubkeyToAddress(testKey.PublicKey), textHash("digest"), money.MaxTerm.Over(3)
	terms := Terms{Root: set.Root(), Size: set.Size(), LastSlot: 1 << 20, MaxEdges: 9, DeadlineMs: 1500, Public: true, Deposit: money.New(11),
		RentPerGB: money.New(1e14), PricePerGB: money.New(123_456_789_012), PricePerRequest: money.New(1000), Bonus: money.New(70), Penalty: money.New(300)}
	p, g, r := testPact, testGrant, testReceipt
	trade, sold := testTrade, TradeReceipt{testTrade.Hash(), r.Delivered}
	vectors := map[string]any{
		"chain_id": testDomain.ChainID, "notary": testDomain.Notary, "signer": signer, "digest": digest, "total": total, "slot": p.Slot,
		"root": set.Root(), "size": set.Size(), "seed": Seed(digest, p.Hash()),
		"order": OrderID(signer, digest, "manifest", terms), "fee": terms.Fee(r.Usage),
		"pact": words(number(p.Kind), p.Order, number(p.Slot), number(p.Seat), address(p.Provider), address(p.ProviderAgent),
			address(p.Edge), address(p.EdgeAgent), p.Pay.Word(), p.Deposit.Word(), p.Root, number(p.Size)),
		"grant":   words(g.Task, address(g.Terminal), number(g.MaxBytes), number(g.MaxRequests), number(g.Expiry), g.Nonce),
		"trade":   words(trade.Order, number(trade.Slot), address(trade.Buyer), address(trade.BuyerAgent), address(trade.Seller), trade.PricePerGB.Word(), trade.Limit.Word()),
		"receipt": packReceipt(r),
		"terms": words(terms.Root, number(terms.Size), number(terms.LastSlot), number(terms.MaxEdges), number(terms.DeadlineMs), number(uint8(1)),
			terms.Deposit.Word(), terms.RentPerGB.Word(), terms.PricePerGB.Word(), terms.PricePerRequest.Word(), terms.Bonus.Word(), terms.Penalty.Word()),
	}

	var hashes []common.Hash
	var signatures []Signature
	for _, m := range []Message{p, g, r, Acceptance{p.Hash()}, Claim{p.Hash(), total}, Statement{p.Hash(), total}, Report{signer, Holdings, p.Slot, digest},
		trade, sold, Ballot{Instance: trade.ID(), Phase: Reply, Digest: Batch{{Receipt: signed(sold)}}.Digest()}, Verdict{Period(p.Slot), signer, Holdings, true}} {
		hashes, signatures = append(hashes, m.Hash()), append(signatures, testDomain.Sign(testKey, m))
	}
	var openings, receipts, receiptOpenings []hexutil.Bytes
	for i := range uint64(proof.Samples) {
		openings = append(openings, open(proof.Draw(Seed(digest, p.Hash()), i, set.Size())))
	}
	for i, size := range sizes {
		for _, length := range slices.DeleteFunc([]uint64{min(size, 1), size}, func(n uint64) bool { return n == 0 }) {
			receipt := Receipt{Usage: Usage{Delivered: size}, Start: set.Offset(i) + size - length, Length: uint32(length)}
			position := receipt.Position(g.Nonce)
			receipt.Answer = proof.Answer(g.Nonce, proof.Leaf(data[i], position-set.Offset(i)))
			receipts, receiptOpenings = append(receipts, packReceipt(receipt)), append(receiptOpenings, open(position))
		}
	}
	vectors["hashes"], vectors["signatures"], vectors["openings"] = hashes, signatures, openings
	vectors["receipts"], vectors["receipt_openings"] = receipts, receiptOpenings

	maps.Copy(vectors, leaseVectors())

	computed, err := json.MarshalIndent(vectors, "", "  ")
	if err != nil {
		t.Fatal(err)
	}
	const path = "../../../contracts/test/vectors.json"
	if computed = append(computed, '\n'); *update {
		if err := os.WriteFile(path, computed, 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if stored, err := os.ReadFile(path); err != nil || !bytes.Equal(stored, computed) {
		t.Fatalf("%s is not what this code computes (%v); if the protocol was meant to change, run make generate", path, err)
	}
}
