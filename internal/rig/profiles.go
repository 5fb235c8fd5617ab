package rig

// Refusal is a JSON-RPC error.
type Refusal struct {
	Code    int    `json:"code"`
	Message string `json:"message"`
	Data    any    `json:"data,omitempty"`
}

// Profile is how a kind of node differs from anvil. The zero value differs in nothing.
type Profile struct {
	Name string

	// MaxBatch caps a batch, which is then refused as a whole, and MaxLogRange the blocks of eth_getLogs.
	MaxBatch    int
	MaxLogRange uint64
	RangeTooBig Refusal
	// UnitsPerSecond is a rate limit, on calls that are weighed as Alchemy weighs them.
	UnitsPerSecond float64
	// Header, with the value Key, is what every request must carry.
	Header, Key string
	// Missing lists the methods that the node lacks.
	Missing []string

	// Busy fills every bloom, as other people's transactions do.
	Busy bool
	// Lag is how many blocks behind the backend is that answers half of the calls to eth_getLogs.
	Lag uint64
	// History is how many blocks the node keeps, and States of how many it keeps the state. For an
	// older block it answers Pruned, or null and empty lists if that is nil.
	History, States uint64
	Pruned          *Refusal

	// Revert words a revert of eth_call or eth_estimateGas.
	Revert func(method, data string) Refusal
	// Known, NonceTooLow and Underpriced word anvil's refusals of a transaction.
	Known, NonceTooLow, Underpriced Refusal
	// MinTip is the least tip that the node takes, whatever it suggests. MaxTxFee caps gas times fee. Both are in wei.
	MinTip, MaxTxFee     uint64
	TipTooLow, FeeTooBig Refusal
	// HidesPool makes pending transactions unknown, as they are where a sequencer has them.
	HidesPool bool
	// DataFee is what an OP Stack chain's oracle asks for each byte, in wei.
	DataFee uint32
}

// The profiles. Each imitates what that node's source, docs or users report; docs/nodes.md lists them.
var (
	PublicOP = Profile{Name: "public OP Stack", MaxBatch: 10, MaxLogRange: 1000, RangeTooBig: Refusal{Code: -32602, Message: "block range is too large"},
		Busy: true, Lag: 3, States: 128, HidesPool: true, DataFee: 1e9}
	Hosted = Profile{Name: "hosted", UnitsPerSecond: 500, Header: "X-Api-Key", Key: "hosted-0123456789", Busy: true,
		MaxLogRange: 2000, RangeTooBig: Refusal{Code: -32602, Message: "Log response size exceeded."}}
	PrunedGeth = Profile{Name: "pruned geth", History: 128, States: 128, Pruned: &Refusal{Code: 4444, Message: "pruned history unavailable"},
		MinTip: 3e9, TipTooLow: Refusal{Code: -32000, Message: "transaction gas price below minimum"},
		MaxTxFee: 1e18, FeeTooBig: Refusal{Code: -32000, Message: "tx fee exceeds the configured cap (1.00 ether)"}}
	OldBesu = Profile{Name: "older Besu", MaxLogRange: 5000, RangeTooBig: Refusal{Code: -32005, Message: "Requested range exceeds maximum RPC range limit"},
		Missing: []string{"eth_getBlockReceipts", "eth_maxPriorityFeePerGas"},
		Revert:  func(_, data string) Refusal { return Refusal{-32000, "Execution reverted", data} },
		Known:   Refusal{Code: -32000, Message: "Known transaction"}, NonceTooLow: Refusal{Code: -32001, Message: "Nonce too low"},
		Underpriced: Refusal{Code: -32000, Message: "Replacement transaction underpriced"}}
	Nethermind = Profile{Name: "Nethermind", History: 128, States: 128,
		Revert: func(method, data string) Refusal {
			if method == "eth_estimateGas" {
				return Refusal{Code: -32000, Message: "execution reverted"}
			}
			return Refusal{-32015, "VM execution error.", "Reverted " + data}
		},
		Known: Refusal{Code: -32010, Message: "AlreadyKnown"}, NonceTooLow: Refusal{Code: -32010, Message: "OldNonce"},
		Underpriced: Refusal{Code: -32010, Message: "ReplacementNotAllowed"}}

	Profiles = []Profile{PublicOP, Hosted, PrunedGeth, OldBesu, Nethermind}
)

// Headers returns the header that a client must send, or "".
func (p Profile) Headers() string {
	if p.Header == "" {
		return ""
	}
	return p.Header + ": " + p.Key
}

func units(method string) int {
	if weight, listed := map[string]int{"eth_chainId": 0, "eth_blockNumber": 10, "eth_getBlockByNumber": 16, "eth_getLogs": 75,
		"eth_estimateGas": 87, "eth_sendRawTransaction": 250, "eth_getBlockReceipts": 500}[method]; listed {
		return weight
	}
	return 26
}
