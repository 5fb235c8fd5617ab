// Code generated via abigen V2 - DO NOT EDIT.
// This file is a generated binding and any manual changes will be lost.

package bindings

import (
	"bytes"
	"errors"
	"math/big"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
)

// Reference imports to suppress errors if they are not otherwise used.
var (
	_ = bytes.Equal
	_ = errors.New
	_ = big.NewInt
	_ = common.Big1
	_ = types.BloomLookup
	_ = abi.ConvertType
)

// Balance is an auto generated low-level Go binding around an user-defined struct.
type Balance struct {
	Lease    [32]byte
	Number   uint32
	Serial   uint32
	Slot     *big.Int
	LastSlot *big.Int
	Bond     *big.Int
	Closing  bool
}

// BatcherCall is an auto generated low-level Go binding around an user-defined struct.
type BatcherCall struct {
	Target common.Address
	Data   []byte
}

// DomainTerms is an auto generated low-level Go binding around an user-defined struct.
type DomainTerms struct {
	PricePerGB     *big.Int
	CooperativeBps uint16
	Threshold      uint32
}

// Endorsement is an auto generated low-level Go binding around an user-defined struct.
type Endorsement struct {
	Wallet    common.Address
	Agent     common.Address
	Signature []byte
}

// Grant is an auto generated low-level Go binding around an user-defined struct.
type Grant struct {
	Task        [32]byte
	Terminal    common.Address
	MaxBytes    uint64
	MaxRequests uint32
	Expiry      uint64
	Nonce       [32]byte
}

// LeaseEscrowPart is an auto generated low-level Go binding around an user-defined struct.
type LeaseEscrowPart struct {
	Earlier [][32]byte
	Lines   []Line
	Later   [][32]byte
}

// LeasesLease is an auto generated low-level Go binding around an user-defined struct.
type LeasesLease struct {
	Bond      *big.Int
	Number    uint32
	Serial    uint32
	Covered   *big.Int
	LastSlot  *big.Int
	Status    uint8
	OpenPacts uint32
}

// Line is an auto generated low-level Go binding around an user-defined struct.
type Line struct {
	Order       [32]byte
	Rent        *big.Int
	Fees        *big.Int
	RentReserve *big.Int
	FeeReserve  *big.Int
}

// Pact is an auto generated low-level Go binding around an user-defined struct.
type Pact struct {
	Kind          uint8
	Order         [32]byte
	Slot          *big.Int
	Seat          uint16
	Provider      common.Address
	ProviderAgent common.Address
	Edge          common.Address
	EdgeAgent     common.Address
	Pay           *big.Int
	Deposit       *big.Int
	Root          [32]byte
	Size          uint64
}

// Profile is an auto generated low-level Go binding around an user-defined struct.
type Profile struct {
	Operator      common.Address
	Url           string
	Ipfs          string
	EncryptionKey [32]byte
	Capacity      uint64
}

// Receipt is an auto generated low-level Go binding around an user-defined struct.
type Receipt struct {
	Grant     [32]byte
	Delivered uint64
	Requests  uint32
	Late      uint32
	Start     uint64
	Length    uint32
	Answer    [32]byte
}

// Sides is an auto generated low-level Go binding around an user-defined struct.
type Sides struct {
	Provider      common.Address
	ProviderAgent common.Address
	Edge          common.Address
	EdgeAgent     common.Address
}

// Standing is an auto generated low-level Go binding around an user-defined struct.
type Standing struct {
	Trade      Trade
	LastSlot   *big.Int
	Validators [32]byte
}

// Terms is an auto generated low-level Go binding around an user-defined struct.
type Terms struct {
	Root            [32]byte
	Size            uint64
	LastSlot        *big.Int
	MaxEdges        uint16
	DeadlineMs      uint32
	IsPublic        bool
	Deposit         *big.Int
	RentPerGB       *big.Int
	PricePerGB      *big.Int
	PricePerRequest *big.Int
	Bonus           *big.Int
	Penalty         *big.Int
}

// Trade is an auto generated low-level Go binding around an user-defined struct.
type Trade struct {
	Order      [32]byte
	Slot       *big.Int
	Buyer      common.Address
	BuyerAgent common.Address
	Seller     common.Address
	PricePerGB *big.Int
	Limit      *big.Int
}

// BatcherMetaData contains all meta data concerning the Batcher contract.
var BatcherMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"target\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"data\",\"type\":\"bytes\"}],\"internalType\":\"structBatcher.Call[]\",\"name\":\"calls\",\"type\":\"tuple[]\"}],\"name\":\"run\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"}],\"name\":\"Skipped\",\"type\":\"event\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"index\",\"type\":\"uint256\"}],\"name\":\"OutOfGas\",\"type\":\"error\"}]",
	ID:  "ebfbaf538f9221f961137521329da3b9f1",
	Bin: "0x608080604052346015576101e1908161001a8239f35b5f80fdfe60806040526004361015610011575f80fd5b5f3560e01c639b56388e14610024575f80fd5b346101935760203660031901126101935760043567ffffffffffffffff8111610193573660238201121561019357806004013567ffffffffffffffff8111610193576024820191602436918360051b010111610193575f5b81811061008557005b5a6100918284866101ab565b356001600160a01b0381168103610193576100ad8385876101ab565b602081013590601e198136030182121561019357019081359067ffffffffffffffff821161019357602083019282360384136101935760405193601f8401601f19908116603f0116850167ffffffffffffffff8111868210176101975760405283855260208501916020853692010111610193575f94856020868297839587378301015251925af161018a575a9060031c1015610178576001907f70e372b9f878cb6163a573a08b812dd10806ebed4d3b3c034d501fe64b2064b86020604051838152a15b0161007c565b634662b5a560e11b5f5260045260245ffd5b50600190610172565b5f80fd5b634e487b7160e01b5f52604160045260245ffd5b91908110156101cd5760051b81013590603e1981360301821215610193570190565b634e487b7160e01b5f52603260045260245ffd",
}

// Batcher is an auto generated Go binding around an Ethereum contract.
type Batcher struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *Batcher) GetABI() abi.ABI {
	return c.abi
}

// NewBatcher creates a new instance of Batcher.
func NewBatcher() *Batcher {
	parsed, err := BatcherMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &Batcher{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *Batcher) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackRun is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9b56388e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function run((address,bytes)[] calls) returns()
func (batcher *Batcher) PackRun(calls []BatcherCall) []byte {
	enc, err := batcher.abi.Pack("run", calls)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRun is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9b56388e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function run((address,bytes)[] calls) returns()
func (batcher *Batcher) TryPackRun(calls []BatcherCall) ([]byte, error) {
	return batcher.abi.Pack("run", calls)
}

// BatcherSkipped represents a Skipped event raised by the Batcher contract.
type BatcherSkipped struct {
	Index *big.Int
	Raw   *types.Log // Blockchain specific contextual infos
}

const BatcherSkippedEventName = "Skipped"

// ContractEventName returns the user-defined event name.
func (BatcherSkipped) ContractEventName() string {
	return BatcherSkippedEventName
}

// UnpackSkippedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Skipped(uint256 index)
func (batcher *Batcher) UnpackSkippedEvent(log *types.Log) (*BatcherSkipped, error) {
	event := "Skipped"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != batcher.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(BatcherSkipped)
	if len(log.Data) > 0 {
		if err := batcher.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range batcher.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (batcher *Batcher) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], batcher.abi.Errors["OutOfGas"].ID.Bytes()[:4]) {
		return batcher.UnpackOutOfGasError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// BatcherOutOfGas represents a OutOfGas error raised by the Batcher contract.
type BatcherOutOfGas struct {
	Index *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error OutOfGas(uint256 index)
func BatcherOutOfGasErrorID() common.Hash {
	return common.HexToHash("0x8cc56b4ad3a81fec179b269a0784cb483821e9a835ec2b23594495f305bf77e1")
}

// UnpackOutOfGasError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error OutOfGas(uint256 index)
func (batcher *Batcher) UnpackOutOfGasError(raw []byte) (*BatcherOutOfGas, error) {
	out := new(BatcherOutOfGas)
	if err := batcher.abi.UnpackIntoInterface(out, "OutOfGas", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CertifierMetaData contains all meta data concerning the Certifier contract.
var CertifierMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"contractNotary\",\"name\":\"notary\",\"type\":\"address\"},{\"internalType\":\"contractRegistry\",\"name\":\"registry\",\"type\":\"address\"},{\"internalType\":\"contractPactBook\",\"name\":\"pactBook\",\"type\":\"address\"},{\"internalType\":\"contractCommittee\",\"name\":\"committee\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"instance\",\"type\":\"bytes32\"}],\"name\":\"certified\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"digest\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"address\",\"name\":\"seller\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"digest\",\"type\":\"bytes32\"},{\"components\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"agent\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"signature\",\"type\":\"bytes\"}],\"internalType\":\"structEndorsement[]\",\"name\":\"replies\",\"type\":\"tuple[]\"}],\"name\":\"certify\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"address\",\"name\":\"buyer\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"buyerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"seller\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pricePerGB\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"limit\",\"type\":\"uint96\"}],\"internalType\":\"structTrade\",\"name\":\"trade\",\"type\":\"tuple\"},{\"internalType\":\"uint40\",\"name\":\"lastSlot\",\"type\":\"uint40\"},{\"internalType\":\"bytes32\",\"name\":\"validators\",\"type\":\"bytes32\"}],\"internalType\":\"structStanding\",\"name\":\"standing\",\"type\":\"tuple\"},{\"internalType\":\"address[]\",\"name\":\"validators\",\"type\":\"address[]\"},{\"internalType\":\"bytes32\",\"name\":\"digest\",\"type\":\"bytes32\"},{\"components\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"agent\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"signature\",\"type\":\"bytes\"}],\"internalType\":\"structEndorsement[]\",\"name\":\"replies\",\"type\":\"tuple[]\"}],\"name\":\"certifyStanding\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"address\",\"name\":\"seller\",\"type\":\"address\"},{\"internalType\":\"bytes32[]\",\"name\":\"batch\",\"type\":\"bytes32[]\"},{\"internalType\":\"bytes32\",\"name\":\"receipt\",\"type\":\"bytes32\"}],\"name\":\"clears\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"seller\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"digest\",\"type\":\"bytes32\"}],\"name\":\"Certified\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"AlreadyCertified\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"validators\",\"type\":\"uint256\"}],\"name\":\"NoQuorum\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"}],\"name\":\"NotAValidator\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"OtherValidators\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooLate\",\"type\":\"error\"}]",
	ID:  "39eba06b44130311363be79b01c5323b1e",
	Bin: "0x610100346100df57601f610ef638819003918201601f19168301916001600160401b038311848410176100e3578084926080946040528339810103126100df578051906001600160a01b03821682036100df5760208101516001600160a01b03811681036100df576040820151916001600160a01b03831683036100df5760600151926001600160a01b03841684036100df5760805260a05260c05260e052604051610dfe90816100f8823960805181610aa6015260a05181610a7c015260c0518181816103ca015281816107170152610da7015260e0518161077f0152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffdfe6080806040526004361015610012575f80fd5b5f3560e01c908163221e555b1461035f575080634b296bf5146102ff578063b82bc22c146102d65763c33d1d2914610048575f80fd5b3461029757366003190161018081126102975761012013610297576101243567ffffffffffffffff811161029757610084903690600401610560565b6101643567ffffffffffffffff8111610297576100a5903690600401610560565b60405191929160208101908581835f5b8781106102aa57506100d0925003601f198101835282610591565b519020926101043580940361029b5760405193602085017f30b96e25d09ecfdcaa890f6c305c7048b803382a095c185d80fe98ae0927dff18152600435604087015264ffffffffff610120610522565b1660608701526001600160a01b03610136610536565b1660808701526064356001600160a01b038116908190036102975760a0870152608435956001600160a01b0387168088036102975760c082015260a4356bffffffffffffffffffffffff81168091036102975760e082015260c4356bffffffffffffffffffffffff81168091036102975761010082015261010081526101be61012082610591565b5190209060e4359064ffffffffff82169182810361029757506040519160208301937f5ac6fc23196b9309f0d37793f70c8504c87421e14e19d39482499b329f5855d585526040840152606083015260808201526080815261022160a082610591565b5190206024359464ffffffffff861686036102975761023f85610695565b9561024d6040519788610591565b85875260208701978660051b81019036821161029757985b818a1061027f57505061027d9750610144359261098b565b005b6020809161028c8c61054c565b815201990198610265565b5f80fd5b635047213160e01b5f5260045ffd5b915060019060209081906001600160a01b036102c58761054c565b1681520193019101918391926100b5565b34610297576020366003190112610297576004355f525f602052602060405f2054604051908152f35b346102975760a036600319011261029757610318610522565b610320610536565b906064359067ffffffffffffffff821161029757602092610348610355933690600401610560565b91608435936004356105d4565b6040519015158152f35b346102975760a0366003190112610297576004359061037c610522565b610384610536565b9160843567ffffffffffffffff8111610297576103a5903690600401610560565b91600264ffffffffff8516019064ffffffffff82116104965763172a752360e31b81527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031691602082600481865afa9182156104de575f926104e9575b5064ffffffffff1681810291818304149015171561049657602060049260405193848092634646947d60e01b82525afa9182156104de575f926104aa575b506001600160ff1b0382168203610496576104669160011b906105c7565b421015610487578461047b8461027d976106ed565b9590946064359261098b565b63ecdd1c2960e01b5f5260045ffd5b634e487b7160e01b5f52601160045260245ffd5b9091506020813d6020116104d6575b816104c660209383610591565b8101031261029757519087610448565b3d91506104b9565b6040513d5f823e3d90fd5b9091506020813d60201161051a575b8161050560209383610591565b8101031261029757519064ffffffffff61040a565b3d91506104f8565b6024359064ffffffffff8216820361029757565b604435906001600160a01b038216820361029757565b35906001600160a01b038216820361029757565b9181601f840112156102975782359167ffffffffffffffff8311610297576020808501948460051b01011161029757565b90601f8019910116810190811067ffffffffffffffff8211176105b357604052565b634e487b7160e01b5f52604160045260245ffd5b9190820180921161049657565b93929094916105e4908686610ced565b5f525f60205260405f2054604051602081019060018060fb1b038611610297576106236020828860051b8088873781010301601f198101835282610591565b51902014610640575b50505060049161063b916106ed565b501090565b919390925f5b8581101561066e57848160051b8501351461066357600101610646565b505050505050600190565b50909350915082905061063b600461062c565b356001600160a01b03811681036102975790565b67ffffffffffffffff81116105b35760051b60200190565b80518210156106c15760209160051b010190565b634e487b7160e01b5f52603260045260245ffd5b90816020910312610297575180151581036102975790565b604051632cb2181f60e21b81526004810182905264ffffffffff83166024820181905290939290917f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031690602086604481855afa9586156104de575f96610957575b5085600481101561094b575060405163df4636d960e01b815260048101949094525f846024817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa9384156104de575f946108a7575b50835f965b855188101561089d5760048110806107ff575b156107ea575f198114610496576001809101975b01966107bc565b96805f6107f9600193896106ad565b526107e3565b5061085560206001600160a01b036108178b8a6106ad565b516040516323e1d9bd60e01b81526004810188905264ffffffffff8a16602482015291166001600160a01b0316604482015291829081906064820190565b0381885afa9081156104de575f9161086f575b50156107cf565b610890915060203d8111610896575b6108888183610591565b8101906106d5565b5f610868565b503d61087e565b9650949350505050565b9093503d805f833e6108b98183610591565b8101906020818303126102975780519067ffffffffffffffff821161029757019080601f83011215610297578151906108f182610695565b926108ff6040519485610591565b82845260208085019360051b82010191821161029757602001915b81831061092b57505050925f6107b7565b82516001600160a01b03811681036102975781526020928301920161091a565b95506060949350505050565b9095506020813d602011610983575b8161097360209383610591565b810103126102975751945f610757565b3d9150610966565b9193949295909561099d858885610ced565b91825f525f60205260405f2054610cde57600481101580610caf575b15610c9d5750815f98939498525f6020528060405f2055604051847fd0a7a12581e2173f771e6968e8797921aef643210da29b191c4d39afdf74b368604064ffffffffff8b169889855285602086015260018060a01b031693a36040519060208201927f55dc93b2e0be531ab037109bf0cdc113f9f034d18879fc1c2b98319ace91680084526040830152600460608301525f60808301525f60a083015260c082015260c08152610a6b60e082610591565b519020935f925f9260018060a01b037f0000000000000000000000000000000000000000000000000000000000000000169460018060a01b037f0000000000000000000000000000000000000000000000000000000000000000169a605e1985360301915b8b871015610c8e578660051b8601358381121561029757860190610aff8c86610af885610681565b9189610d2e565b9081610c6f575b50610b1082610681565b9015610c4f5750610b2081610681565b96610b2a82610681565b60208301610b3781610681565b918b3b1561029757604051633519bc4b60e21b81526001600160a01b03918216600482015292166024830152604482018c90525f826064818e5afa9182156104de57610b8892610c3f575b50610681565b91604081013590601e198136030182121561029757019182359267ffffffffffffffff8411610297576020018336038113610297578f3b15610297578f8d60845f94876040519889968795869463197ff59b60e01b865260018060a01b03166004860152602485015260606044850152816064850152848401378181018301879052601f01601f191681010301915afa9182156104de57600192610c2f575b500195610ad0565b5f610c3991610591565b5f610c27565b5f610c4991610591565b5f610b82565b630bc677c960e41b5f9081526001600160a01b0391909116600452602490fd5b9050610c7a82610681565b6001600160a01b039182169116115f610b06565b509a5050505050505050505050565b63ae54070360e01b5f5260045260245ffd5b505f198101818111610496576003610cc89104826105c7565b60011c60018101809111610496578510156109b9565b63455cecab60e01b5f5260045ffd5b604080516020810192835264ffffffffff93909316908301526001600160a01b03929092166060808301919091528152610d28608082610591565b51902090565b926001600160a01b03811692915f5b8351811015610d6857846001600160a01b03610d5983876106ad565b51161461066357600101610d3d565b506040516323e1d9bd60e01b8152600481019590955264ffffffffff1660248501526001600160a01b03166044840152506020905081806064810103817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa9081156104de575f91610de2575090565b610dfb915060203d602011610896576108888183610591565b9056",
}

// Certifier is an auto generated Go binding around an Ethereum contract.
type Certifier struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *Certifier) GetABI() abi.ABI {
	return c.abi
}

// NewCertifier creates a new instance of Certifier.
func NewCertifier() *Certifier {
	parsed, err := CertifierMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &Certifier{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *Certifier) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address notary, address registry, address pactBook, address committee) returns()
func (certifier *Certifier) PackConstructor(notary common.Address, registry common.Address, pactBook common.Address, committee common.Address) []byte {
	enc, err := certifier.abi.Pack("", notary, registry, pactBook, committee)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackCertified is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb82bc22c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function certified(bytes32 instance) view returns(bytes32 digest)
func (certifier *Certifier) PackCertified(instance [32]byte) []byte {
	enc, err := certifier.abi.Pack("certified", instance)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCertified is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb82bc22c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function certified(bytes32 instance) view returns(bytes32 digest)
func (certifier *Certifier) TryPackCertified(instance [32]byte) ([]byte, error) {
	return certifier.abi.Pack("certified", instance)
}

// UnpackCertified is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xb82bc22c.
//
// Solidity: function certified(bytes32 instance) view returns(bytes32 digest)
func (certifier *Certifier) UnpackCertified(data []byte) ([32]byte, error) {
	out, err := certifier.abi.Unpack("certified", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// PackCertify is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x221e555b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function certify(bytes32 order, uint40 slot, address seller, bytes32 digest, (address,address,bytes)[] replies) returns()
func (certifier *Certifier) PackCertify(order [32]byte, slot *big.Int, seller common.Address, digest [32]byte, replies []Endorsement) []byte {
	enc, err := certifier.abi.Pack("certify", order, slot, seller, digest, replies)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCertify is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x221e555b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function certify(bytes32 order, uint40 slot, address seller, bytes32 digest, (address,address,bytes)[] replies) returns()
func (certifier *Certifier) TryPackCertify(order [32]byte, slot *big.Int, seller common.Address, digest [32]byte, replies []Endorsement) ([]byte, error) {
	return certifier.abi.Pack("certify", order, slot, seller, digest, replies)
}

// PackCertifyStanding is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc33d1d29.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function certifyStanding(((bytes32,uint40,address,address,address,uint96,uint96),uint40,bytes32) standing, address[] validators, bytes32 digest, (address,address,bytes)[] replies) returns()
func (certifier *Certifier) PackCertifyStanding(standing Standing, validators []common.Address, digest [32]byte, replies []Endorsement) []byte {
	enc, err := certifier.abi.Pack("certifyStanding", standing, validators, digest, replies)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCertifyStanding is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc33d1d29.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function certifyStanding(((bytes32,uint40,address,address,address,uint96,uint96),uint40,bytes32) standing, address[] validators, bytes32 digest, (address,address,bytes)[] replies) returns()
func (certifier *Certifier) TryPackCertifyStanding(standing Standing, validators []common.Address, digest [32]byte, replies []Endorsement) ([]byte, error) {
	return certifier.abi.Pack("certifyStanding", standing, validators, digest, replies)
}

// PackClears is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4b296bf5.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function clears(bytes32 order, uint40 slot, address seller, bytes32[] batch, bytes32 receipt) view returns(bool)
func (certifier *Certifier) PackClears(order [32]byte, slot *big.Int, seller common.Address, batch [][32]byte, receipt [32]byte) []byte {
	enc, err := certifier.abi.Pack("clears", order, slot, seller, batch, receipt)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackClears is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4b296bf5.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function clears(bytes32 order, uint40 slot, address seller, bytes32[] batch, bytes32 receipt) view returns(bool)
func (certifier *Certifier) TryPackClears(order [32]byte, slot *big.Int, seller common.Address, batch [][32]byte, receipt [32]byte) ([]byte, error) {
	return certifier.abi.Pack("clears", order, slot, seller, batch, receipt)
}

// UnpackClears is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x4b296bf5.
//
// Solidity: function clears(bytes32 order, uint40 slot, address seller, bytes32[] batch, bytes32 receipt) view returns(bool)
func (certifier *Certifier) UnpackClears(data []byte) (bool, error) {
	out, err := certifier.abi.Unpack("clears", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// CertifierCertified represents a Certified event raised by the Certifier contract.
type CertifierCertified struct {
	Order  [32]byte
	Slot   *big.Int
	Seller common.Address
	Digest [32]byte
	Raw    *types.Log // Blockchain specific contextual infos
}

const CertifierCertifiedEventName = "Certified"

// ContractEventName returns the user-defined event name.
func (CertifierCertified) ContractEventName() string {
	return CertifierCertifiedEventName
}

// UnpackCertifiedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Certified(bytes32 indexed order, uint40 slot, address indexed seller, bytes32 digest)
func (certifier *Certifier) UnpackCertifiedEvent(log *types.Log) (*CertifierCertified, error) {
	event := "Certified"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != certifier.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(CertifierCertified)
	if len(log.Data) > 0 {
		if err := certifier.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range certifier.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (certifier *Certifier) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], certifier.abi.Errors["AlreadyCertified"].ID.Bytes()[:4]) {
		return certifier.UnpackAlreadyCertifiedError(raw[4:])
	}
	if bytes.Equal(raw[:4], certifier.abi.Errors["NoQuorum"].ID.Bytes()[:4]) {
		return certifier.UnpackNoQuorumError(raw[4:])
	}
	if bytes.Equal(raw[:4], certifier.abi.Errors["NotAValidator"].ID.Bytes()[:4]) {
		return certifier.UnpackNotAValidatorError(raw[4:])
	}
	if bytes.Equal(raw[:4], certifier.abi.Errors["OtherValidators"].ID.Bytes()[:4]) {
		return certifier.UnpackOtherValidatorsError(raw[4:])
	}
	if bytes.Equal(raw[:4], certifier.abi.Errors["TooLate"].ID.Bytes()[:4]) {
		return certifier.UnpackTooLateError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// CertifierAlreadyCertified represents a AlreadyCertified error raised by the Certifier contract.
type CertifierAlreadyCertified struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error AlreadyCertified()
func CertifierAlreadyCertifiedErrorID() common.Hash {
	return common.HexToHash("0x455cecaba6ce464e37f67dea49de33bb19cc3af7722e27ea32e996b3a449002f")
}

// UnpackAlreadyCertifiedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error AlreadyCertified()
func (certifier *Certifier) UnpackAlreadyCertifiedError(raw []byte) (*CertifierAlreadyCertified, error) {
	out := new(CertifierAlreadyCertified)
	if err := certifier.abi.UnpackIntoInterface(out, "AlreadyCertified", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CertifierNoQuorum represents a NoQuorum error raised by the Certifier contract.
type CertifierNoQuorum struct {
	Validators *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NoQuorum(uint256 validators)
func CertifierNoQuorumErrorID() common.Hash {
	return common.HexToHash("0xae5407038a96114dd1fefcafbfbf0556d1e218361bcf35274fe5b6dbe3d83cbe")
}

// UnpackNoQuorumError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NoQuorum(uint256 validators)
func (certifier *Certifier) UnpackNoQuorumError(raw []byte) (*CertifierNoQuorum, error) {
	out := new(CertifierNoQuorum)
	if err := certifier.abi.UnpackIntoInterface(out, "NoQuorum", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CertifierNotAValidator represents a NotAValidator error raised by the Certifier contract.
type CertifierNotAValidator struct {
	Wallet common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotAValidator(address wallet)
func CertifierNotAValidatorErrorID() common.Hash {
	return common.HexToHash("0xbc677c901c401577ddc5f097f607c098c9e7934a2aa988afa759a57a75096009")
}

// UnpackNotAValidatorError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotAValidator(address wallet)
func (certifier *Certifier) UnpackNotAValidatorError(raw []byte) (*CertifierNotAValidator, error) {
	out := new(CertifierNotAValidator)
	if err := certifier.abi.UnpackIntoInterface(out, "NotAValidator", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CertifierOtherValidators represents a OtherValidators error raised by the Certifier contract.
type CertifierOtherValidators struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error OtherValidators()
func CertifierOtherValidatorsErrorID() common.Hash {
	return common.HexToHash("0x504721313c5c62df5058ee98d6a14c97eb38e6f7b074d8a485a5b84e49daae84")
}

// UnpackOtherValidatorsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error OtherValidators()
func (certifier *Certifier) UnpackOtherValidatorsError(raw []byte) (*CertifierOtherValidators, error) {
	out := new(CertifierOtherValidators)
	if err := certifier.abi.UnpackIntoInterface(out, "OtherValidators", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CertifierTooLate represents a TooLate error raised by the Certifier contract.
type CertifierTooLate struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooLate()
func CertifierTooLateErrorID() common.Hash {
	return common.HexToHash("0xecdd1c29e1637c8bfa8cc1f1073ba3a2f674b640f167e7c16246364c720ada92")
}

// UnpackTooLateError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooLate()
func (certifier *Certifier) UnpackTooLateError(raw []byte) (*CertifierTooLate, error) {
	out := new(CertifierTooLate)
	if err := certifier.abi.UnpackIntoInterface(out, "TooLate", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CommitteeMetaData contains all meta data concerning the Committee contract.
var CommitteeMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"slotSeconds\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"windowSeconds\",\"type\":\"uint32\"},{\"internalType\":\"uint96\",\"name\":\"amount\",\"type\":\"uint96\"},{\"internalType\":\"contractVault\",\"name\":\"vault\",\"type\":\"address\"},{\"internalType\":\"contractRegistry\",\"name\":\"registry\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"performance\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"SLOT_SECONDS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"STAKE\",\"outputs\":[{\"internalType\":\"uint96\",\"name\":\"\",\"type\":\"uint96\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"WINDOW_SECONDS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"}],\"name\":\"bonds\",\"outputs\":[{\"internalType\":\"uint96\",\"name\":\"amount\",\"type\":\"uint96\"},{\"internalType\":\"uint40\",\"name\":\"firstPeriod\",\"type\":\"uint40\"},{\"internalType\":\"uint40\",\"name\":\"lastPeriod\",\"type\":\"uint40\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"callElection\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"elect\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"}],\"name\":\"membersAt\",\"outputs\":[{\"internalType\":\"address[]\",\"name\":\"members\",\"type\":\"address[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"pool\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"}],\"name\":\"release\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"}],\"name\":\"retire\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"}],\"name\":\"reward\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"}],\"name\":\"slash\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint96\",\"name\":\"amount\",\"type\":\"uint96\"}],\"name\":\"sponsor\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"}],\"name\":\"stake\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint40\",\"name\":\"period\",\"type\":\"uint40\"},{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"seed\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"address[]\",\"name\":\"members\",\"type\":\"address[]\"}],\"name\":\"Elected\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint40\",\"name\":\"period\",\"type\":\"uint40\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"seedBlock\",\"type\":\"uint64\"}],\"name\":\"ElectionCalled\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint96\",\"name\":\"bond\",\"type\":\"uint96\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"fromPool\",\"type\":\"uint256\"}],\"name\":\"Released\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"Rewarded\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint96\",\"name\":\"amount\",\"type\":\"uint96\"}],\"name\":\"Slashed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint96\",\"name\":\"amount\",\"type\":\"uint96\"}],\"name\":\"Sponsored\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint96\",\"name\":\"added\",\"type\":\"uint96\"},{\"indexed\":false,\"internalType\":\"uint40\",\"name\":\"lastPeriod\",\"type\":\"uint40\"}],\"name\":\"Staked\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"AlreadyDrawn\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NoBond\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NoSeed\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"}],\"name\":\"NotAnEdge\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotTheMarket\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooEarly\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooManyCandidates\",\"type\":\"error\"}]",
	ID:  "5a7f182ef4bda255ea9d4f66746807fd66",
	Bin: "0x6101403461015857601f61165e38819003918201601f19168301916001600160401b0383118484101761015c5780849260c0946040528339810103126101585761004881610170565b9061005560208201610170565b60408201519092906001600160601b0381168103610158576060830151916001600160a01b0383168303610158576080840151936001600160a01b03851685036101585760a00151946001600160a01b03861686036101585763ffffffff8092166080521660a05260c05260e05261010052610120526040516114dc908161018282396080518181816103560152611494015260a0518161089f015260c05181818161099e01528181611028015281816111a401526113c0015260e05181818161018a01528181610aa301528181610f0701526112560152610100518181816103a301528181610750015261090f01526101205181818161111d015261134f0152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffd5b519063ffffffff821682036101585756fe6080806040526004361015610012575f80fd5b5f905f3560e01c908163125fdbbc1461100b5750806316f0115b14610fef5780631916558714610d1f5780631d1e8feb14610c1657806326476204146108c25780634646947d146108875780636353586b146108595780637bd955f3146104ca5780639e6371ba14610379578063b953a9181461033e578063c96be4cb1461030d578063df4636d914610228578063f80b2a8a1461011d5763fe10d774146100b8575f80fd5b3461011a57602036600319011261011a576004356001600160a01b038116908190036101185781604091606093526001602052205464ffffffffff604051916001600160601b03811683528181851c16602084015260881c166040820152f35b505b80fd5b503461011a57602036600319011261011a57600435906001600160601b038216918281036101185760025415610219578261015a839484546110d6565b83556040519081527f94a93622813c083dc5659e0632ca53811b0ed56cb77dc592fc1f770fb97f180760203392a27f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316803b156102155760405163282d3fdf60e01b81523360048201526001600160601b03909216602483015282908290818381604481015b03925af1801561020a576101f95750f35b816102039161104c565b61011a5780f35b6040513d84823e3d90fd5b5050fd5b636fe0cfc760e11b8252600482fd5b503461011a57602036600319011261011a5760043564ffffffffff8116810361011857641fffffffff60609160031c1660046003821610156102f95764ffffffffff60068260011b16911664ffffffffff826003015416146102d4575b5090604051918291602083016020845282518091526020604085019301915b8181106102b2575050500390f35b82516001600160a01b03168452859450602093840193909201916001016102a4565b600491506102f3906102ec604051809481930161130d565b038261104c565b5f610285565b634e487b7160e01b83526032600452602483fd5b503461011a57602036600319011261011a576004356001600160a01b03811681036101185761033b9061134d565b80f35b503461011a578060031936011261011a5760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b503461011a57602036600319011261011a576004356001600160a01b0381169081900361011857817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316803b15610118578160649160405192838092633519bc4b60e21b825287600483015233602483015264ffffffffff60448301525afa801561020a576104b5575b50819052600160205264ffffffffff604083205460881c1664ffffffffff610431611492565b16101561021957610474610443611492565b828452600160205260408420805464ffffffffff60881b191660889290921b64ffffffffff60881b16919091179055565b7f8dd420817736564e13da301e7e5d190b2d71c30ec6ffcb6f6fac382bb5f60721604061049f611492565b64ffffffffff825191868352166020820152a280f35b816104bf9161104c565b61011857815f61040b565b503461011a578060031936011261011a576104e3611492565b9064ffffffffff82169160046003821610156108455760069060011b1691826003019081549167ffffffffffffffff8360281c16610101814303105f1461081b5740925b8264ffffffffff82161480610812575b156108035760ff8160681c166107f45760ff60681b1916600160681b1790559192839290600401835b600586106105b5575b50906105af7ff3e5961385def2b87555a8a18a38c19fdc89ac49aa7284f91c729d7cf24ad4c793926040519384938452602084015260606040840152606083019061130d565b0390a180f35b6002545f1991869190825b828110610643575050506001600160a01b0381161561063d578254600160401b81101561062957600192916105fd828561062194018755866110b4565b81546001600160a01b0393841660039290921b91821b9390911b1916919091179055565b950194610560565b634e487b7160e01b87526041600452602487fd5b50610569565b610654819a9997949a989598611088565b60018060a01b0391549060031b1c16604051602081019187835260408201526040815261068260608261104c565b519020828111806107eb575b806106ce575b6106aa575b5060010198929597989693966105c0565b9750985060016106b98a611088565b828060a01b0391549060031b1c169990610699565b506106d882611088565b905460039190911b1c6001600160a01b0316808952600160205260408920546001600160601b03811615159190826107d5575b826107c0575b508161071e575b50610694565b604051639d39ed4d60e01b81526001600160a01b039182166004820152600160248201529150602090829060449082907f0000000000000000000000000000000000000000000000000000000000000000165afa9081156107b5578991610787575b505f610718565b6107a8915060203d81116107ae575b6107a0818361104c565b8101906110e3565b5f610780565b503d610796565b6040513d8b823e3d90fd5b60881c64ffffffffff1687111591505f610711565b91508664ffffffffff8360601c1611159161070b565b5088811061068e565b63097e1d9b60e01b8552600485fd5b636a35b3b160e11b8552600485fd5b50831515610537565b845283602052602080808671f90827f1c53a10cb7a02335b1753200029355afa5060205192610527565b634e487b7160e01b82526032600452602482fd5b503461011a57602036600319011261011a576004356001600160a01b03811681036101185761033b9061111b565b503461011a578060031936011261011a5760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b503461011a57602036600319011261011a57600435906001600160a01b03821680830361011857604051639d39ed4d60e01b81526001600160a01b038481166004830152600160248301527f0000000000000000000000000000000000000000000000000000000000000000169390602081604481885afa908115610b29578491610bf7575b5015610be35781835260016020526040832093610963611492565b9264ffffffffff865460881c1615610b8a575b855464ffffffffff8516948564ffffffffff8360881c16108015610b79575b610b4c575b50507f000000000000000000000000000000000000000000000000000000000000000060106109d36001600160601b03895416836110fb565b950164ffffffffff8111610b3857875475ffffffffff0000000000ffffffffffffffffffffffff191664ffffffffff60881b608892831b16176001600160601b039283161797889055604080519287168084529890911c64ffffffffff16602083015295968796909183917f8dd420817736564e13da301e7e5d190b2d71c30ec6ffcb6f6fac382bb5f6072191a2823b15610b34576064869283604051958694859363be899c8960e01b8552600485015233602485015260448401525af1908115610b29578491610b14575b50507f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031691823b15610b0f5760405163282d3fdf60e01b81526001600160a01b0390921660048301526001600160601b031660248201529082908290818381604481016101e8565b505050fd5b81610b1e9161104c565b61021557825f610a9f565b6040513d86823e3d90fd5b8580fd5b634e487b7160e01b87526011600452602487fd5b64ffffffffff60601b90610b5f9061106e565b60601b169064ffffffffff60601b19161786555f8061099a565b506001600160601b03821615610995565b6101006002541015610bd457600254600160401b811015610bc057836105fd826001610bbb940160025560026110b4565b610976565b634e487b7160e01b86526041600452602486fd5b63e411cb2760e01b8552600485fd5b63ca5b16e760e01b83526004829052602483fd5b610c10915060203d6020116107ae576107a0818361104c565b5f610948565b503461011a578060031936011261011a57610c2f611492565b64ffffffffff81169060046003821610156102f95760069060011b16806003019081548364ffffffffff8216146107f45760014301804311610d0b57600492916cffffffffffffffff0000000000869260281b16906dffffffffffffffffffffffffffff1916171783550180549084815581610ce8575b847ff072e69f50ea8a34a1ef2728c30f387e6b2117b6d22f8657856da29ec9883d5060408667ffffffffffffffff875460281c1682519182526020820152a180f35b845260208420845b828110610cfd5750610ca6565b808660019284015501610cf0565b634e487b7160e01b86526011600452602486fd5b5034610f9e576020366003190112610f9e576004356001600160a01b0381169190828103610f9e57825f52600160205260405f20906040519160c0830183811067ffffffffffffffff821117610fdb57604052546001600160601b038116835264ffffffffff8160601c16602084015264ffffffffff8160881c1660ff604085019282845263ffffffff8160b01c16606087015263ffffffff8160d01c16608087015260f01c1660a085015215610fcc5764ffffffffff80610deb81610de3611492565b94511661106e565b1691161115610fbd57835f5260016020525f60408120555f5b84610e0e82611088565b905460039190911b1c6001600160a01b031614610e49575f198114610e3557600101610e04565b634e487b7160e01b5f52601160045260245ffd5b60025485915f198201918211610e35576105fd610e68610e8093611088565b905460039190911b1c6001600160a01b031691611088565b600254908115610fa957610f3f915f1901610e9a81611088565b81549060018060a01b039060031b1b1916905580600255155f14610fa2575f54905b610ec7825f546110c9565b5f557fc3482f10f900e79bcffb71232f0da67eb98f34a2ab7ed9c03ff46557cf9c72b760406001600160601b038751168151908152846020820152a292517f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031693906001600160601b03166110d6565b823b15610f9e57604051630357371d60e01b81526001600160a01b039290921660048301526024820152905f908290604490829084905af18015610f9357610f85575080f35b610f9191505f9061104c565b005b6040513d5f823e3d90fd5b5f80fd5b5f90610ebc565b634e487b7160e01b5f52603160045260245ffd5b63085de62560e01b5f5260045ffd5b636fe0cfc760e11b5f5260045ffd5b634e487b7160e01b5f52604160045260245ffd5b34610f9e575f366003190112610f9e5760205f54604051908152f35b34610f9e575f366003190112610f9e576020906001600160601b037f0000000000000000000000000000000000000000000000000000000000000000168152f35b90601f8019910116810190811067ffffffffffffffff821117610fdb57604052565b64ffffffffff60019116019064ffffffffff8211610e3557565b6002548110156110a05760025f5260205f2001905f90565b634e487b7160e01b5f52603260045260245ffd5b80548210156110a0575f5260205f2001905f90565b91908203918211610e3557565b91908201809211610e3557565b90816020910312610f9e57518015158103610f9e5790565b906001600160601b03809116911603906001600160601b038211610e3557565b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031633036112fe576001600160a01b0381165f818152600160205260409020919061116c611492565b9280549363ffffffff811663ffffffff8660d01c16145f146112f75760ff8560f01c16945b5f5460041c956001600160601b036064817f00000000000000000000000000000000000000000000000000000000000000001604169687808210911802808818971480156112e6575b80156112d9575b6112d05760ff60019116019160ff8311610e355763ffffffff60d01b9060d01b169160ff60f01b9060f01b169064ffffffffff60d01b191617179055611228835f546110c9565b5f557fb3b7a071186534c03b40695710096f289fd4ed6c1a374aff0bb648955e4fe5636020604051858152a27f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031691823b15610f9e57604051630357371d60e01b81526001600160a01b039290921660048301526024820152905f908290604490829084905af18015610f93576112c45750565b5f6112ce9161104c565b565b50505050505050565b50600860ff8216146111e1565b506001600160601b038216156111da565b5f94611191565b636d9b353b60e01b5f5260045ffd5b90602082549182815201915f5260205f20905f5b81811061132e5750505090565b82546001600160a01b0316845260209093019260019283019201611321565b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031633036112fe576001600160a01b03165f81815260016020526040902061139b611492565b8154916001600160601b038316906001600160601b036b3fffffffffffffffffffffff7f000000000000000000000000000000000000000000000000000000000000000060021c16808410818518021816918215801561147a575b6114725761144c836001600160601b03927f79d8858d2d306349874e2ac4da2003bada2c86a6dbcdd04c9e2b5dc4868803e39760209763ffffffff60b01b9060b01b169063ffffffff60b01b19161785556110fb565b166001600160601b0319825416179055611467815f546110d6565b5f55604051908152a2565b505050505050565b5063ffffffff841663ffffffff8660b01c16146113f6565b7f000000000000000000000000000000000000000000000000000000000000000080156114c857420460031c641fffffffff1690565b634e487b7160e01b5f52601260045260245ffd",
}

// Committee is an auto generated Go binding around an Ethereum contract.
type Committee struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *Committee) GetABI() abi.ABI {
	return c.abi
}

// NewCommittee creates a new instance of Committee.
func NewCommittee() *Committee {
	parsed, err := CommitteeMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &Committee{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *Committee) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(uint32 slotSeconds, uint32 windowSeconds, uint96 amount, address vault, address registry, address performance) returns()
func (committee *Committee) PackConstructor(slotSeconds uint32, windowSeconds uint32, amount *big.Int, vault common.Address, registry common.Address, performance common.Address) []byte {
	enc, err := committee.abi.Pack("", slotSeconds, windowSeconds, amount, vault, registry, performance)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackSLOTSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb953a918.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function SLOT_SECONDS() view returns(uint256)
func (committee *Committee) PackSLOTSECONDS() []byte {
	enc, err := committee.abi.Pack("SLOT_SECONDS")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSLOTSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb953a918.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function SLOT_SECONDS() view returns(uint256)
func (committee *Committee) TryPackSLOTSECONDS() ([]byte, error) {
	return committee.abi.Pack("SLOT_SECONDS")
}

// UnpackSLOTSECONDS is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xb953a918.
//
// Solidity: function SLOT_SECONDS() view returns(uint256)
func (committee *Committee) UnpackSLOTSECONDS(data []byte) (*big.Int, error) {
	out, err := committee.abi.Unpack("SLOT_SECONDS", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackSTAKE is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x125fdbbc.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function STAKE() view returns(uint96)
func (committee *Committee) PackSTAKE() []byte {
	enc, err := committee.abi.Pack("STAKE")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSTAKE is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x125fdbbc.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function STAKE() view returns(uint96)
func (committee *Committee) TryPackSTAKE() ([]byte, error) {
	return committee.abi.Pack("STAKE")
}

// UnpackSTAKE is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x125fdbbc.
//
// Solidity: function STAKE() view returns(uint96)
func (committee *Committee) UnpackSTAKE(data []byte) (*big.Int, error) {
	out, err := committee.abi.Unpack("STAKE", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackWINDOWSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4646947d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function WINDOW_SECONDS() view returns(uint256)
func (committee *Committee) PackWINDOWSECONDS() []byte {
	enc, err := committee.abi.Pack("WINDOW_SECONDS")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackWINDOWSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4646947d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function WINDOW_SECONDS() view returns(uint256)
func (committee *Committee) TryPackWINDOWSECONDS() ([]byte, error) {
	return committee.abi.Pack("WINDOW_SECONDS")
}

// UnpackWINDOWSECONDS is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x4646947d.
//
// Solidity: function WINDOW_SECONDS() view returns(uint256)
func (committee *Committee) UnpackWINDOWSECONDS(data []byte) (*big.Int, error) {
	out, err := committee.abi.Unpack("WINDOW_SECONDS", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackBonds is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfe10d774.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function bonds(address edge) view returns(uint96 amount, uint40 firstPeriod, uint40 lastPeriod)
func (committee *Committee) PackBonds(edge common.Address) []byte {
	enc, err := committee.abi.Pack("bonds", edge)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackBonds is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfe10d774.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function bonds(address edge) view returns(uint96 amount, uint40 firstPeriod, uint40 lastPeriod)
func (committee *Committee) TryPackBonds(edge common.Address) ([]byte, error) {
	return committee.abi.Pack("bonds", edge)
}

// BondsOutput serves as a container for the return parameters of contract
// method Bonds.
type BondsOutput struct {
	Amount      *big.Int
	FirstPeriod *big.Int
	LastPeriod  *big.Int
}

// UnpackBonds is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xfe10d774.
//
// Solidity: function bonds(address edge) view returns(uint96 amount, uint40 firstPeriod, uint40 lastPeriod)
func (committee *Committee) UnpackBonds(data []byte) (BondsOutput, error) {
	out, err := committee.abi.Unpack("bonds", data)
	outstruct := new(BondsOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Amount = abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	outstruct.FirstPeriod = abi.ConvertType(out[1], new(big.Int)).(*big.Int)
	outstruct.LastPeriod = abi.ConvertType(out[2], new(big.Int)).(*big.Int)
	return *outstruct, nil
}

// PackCallElection is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x1d1e8feb.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function callElection() returns()
func (committee *Committee) PackCallElection() []byte {
	enc, err := committee.abi.Pack("callElection")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCallElection is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x1d1e8feb.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function callElection() returns()
func (committee *Committee) TryPackCallElection() ([]byte, error) {
	return committee.abi.Pack("callElection")
}

// PackElect is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7bd955f3.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function elect() returns()
func (committee *Committee) PackElect() []byte {
	enc, err := committee.abi.Pack("elect")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackElect is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7bd955f3.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function elect() returns()
func (committee *Committee) TryPackElect() ([]byte, error) {
	return committee.abi.Pack("elect")
}

// PackMembersAt is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdf4636d9.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function membersAt(uint40 slot) view returns(address[] members)
func (committee *Committee) PackMembersAt(slot *big.Int) []byte {
	enc, err := committee.abi.Pack("membersAt", slot)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackMembersAt is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdf4636d9.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function membersAt(uint40 slot) view returns(address[] members)
func (committee *Committee) TryPackMembersAt(slot *big.Int) ([]byte, error) {
	return committee.abi.Pack("membersAt", slot)
}

// UnpackMembersAt is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xdf4636d9.
//
// Solidity: function membersAt(uint40 slot) view returns(address[] members)
func (committee *Committee) UnpackMembersAt(data []byte) ([]common.Address, error) {
	out, err := committee.abi.Unpack("membersAt", data)
	if err != nil {
		return *new([]common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new([]common.Address)).(*[]common.Address)
	return out0, nil
}

// PackPool is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x16f0115b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function pool() view returns(uint256)
func (committee *Committee) PackPool() []byte {
	enc, err := committee.abi.Pack("pool")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPool is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x16f0115b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function pool() view returns(uint256)
func (committee *Committee) TryPackPool() ([]byte, error) {
	return committee.abi.Pack("pool")
}

// UnpackPool is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x16f0115b.
//
// Solidity: function pool() view returns(uint256)
func (committee *Committee) UnpackPool(data []byte) (*big.Int, error) {
	out, err := committee.abi.Unpack("pool", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackRelease is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x19165587.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function release(address edge) returns()
func (committee *Committee) PackRelease(edge common.Address) []byte {
	enc, err := committee.abi.Pack("release", edge)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRelease is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x19165587.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function release(address edge) returns()
func (committee *Committee) TryPackRelease(edge common.Address) ([]byte, error) {
	return committee.abi.Pack("release", edge)
}

// PackRetire is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9e6371ba.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function retire(address edge) returns()
func (committee *Committee) PackRetire(edge common.Address) []byte {
	enc, err := committee.abi.Pack("retire", edge)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRetire is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9e6371ba.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function retire(address edge) returns()
func (committee *Committee) TryPackRetire(edge common.Address) ([]byte, error) {
	return committee.abi.Pack("retire", edge)
}

// PackReward is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6353586b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function reward(address edge) returns()
func (committee *Committee) PackReward(edge common.Address) []byte {
	enc, err := committee.abi.Pack("reward", edge)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackReward is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6353586b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function reward(address edge) returns()
func (committee *Committee) TryPackReward(edge common.Address) ([]byte, error) {
	return committee.abi.Pack("reward", edge)
}

// PackSlash is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc96be4cb.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function slash(address edge) returns()
func (committee *Committee) PackSlash(edge common.Address) []byte {
	enc, err := committee.abi.Pack("slash", edge)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSlash is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc96be4cb.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function slash(address edge) returns()
func (committee *Committee) TryPackSlash(edge common.Address) ([]byte, error) {
	return committee.abi.Pack("slash", edge)
}

// PackSponsor is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf80b2a8a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function sponsor(uint96 amount) returns()
func (committee *Committee) PackSponsor(amount *big.Int) []byte {
	enc, err := committee.abi.Pack("sponsor", amount)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSponsor is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf80b2a8a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function sponsor(uint96 amount) returns()
func (committee *Committee) TryPackSponsor(amount *big.Int) ([]byte, error) {
	return committee.abi.Pack("sponsor", amount)
}

// PackStake is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x26476204.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function stake(address edge) returns()
func (committee *Committee) PackStake(edge common.Address) []byte {
	enc, err := committee.abi.Pack("stake", edge)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackStake is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x26476204.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function stake(address edge) returns()
func (committee *Committee) TryPackStake(edge common.Address) ([]byte, error) {
	return committee.abi.Pack("stake", edge)
}

// CommitteeElected represents a Elected event raised by the Committee contract.
type CommitteeElected struct {
	Period  *big.Int
	Seed    [32]byte
	Members []common.Address
	Raw     *types.Log // Blockchain specific contextual infos
}

const CommitteeElectedEventName = "Elected"

// ContractEventName returns the user-defined event name.
func (CommitteeElected) ContractEventName() string {
	return CommitteeElectedEventName
}

// UnpackElectedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Elected(uint40 period, bytes32 seed, address[] members)
func (committee *Committee) UnpackElectedEvent(log *types.Log) (*CommitteeElected, error) {
	event := "Elected"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != committee.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(CommitteeElected)
	if len(log.Data) > 0 {
		if err := committee.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range committee.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// CommitteeElectionCalled represents a ElectionCalled event raised by the Committee contract.
type CommitteeElectionCalled struct {
	Period    *big.Int
	SeedBlock uint64
	Raw       *types.Log // Blockchain specific contextual infos
}

const CommitteeElectionCalledEventName = "ElectionCalled"

// ContractEventName returns the user-defined event name.
func (CommitteeElectionCalled) ContractEventName() string {
	return CommitteeElectionCalledEventName
}

// UnpackElectionCalledEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event ElectionCalled(uint40 period, uint64 seedBlock)
func (committee *Committee) UnpackElectionCalledEvent(log *types.Log) (*CommitteeElectionCalled, error) {
	event := "ElectionCalled"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != committee.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(CommitteeElectionCalled)
	if len(log.Data) > 0 {
		if err := committee.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range committee.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// CommitteeReleased represents a Released event raised by the Committee contract.
type CommitteeReleased struct {
	Edge     common.Address
	Bond     *big.Int
	FromPool *big.Int
	Raw      *types.Log // Blockchain specific contextual infos
}

const CommitteeReleasedEventName = "Released"

// ContractEventName returns the user-defined event name.
func (CommitteeReleased) ContractEventName() string {
	return CommitteeReleasedEventName
}

// UnpackReleasedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Released(address indexed edge, uint96 bond, uint256 fromPool)
func (committee *Committee) UnpackReleasedEvent(log *types.Log) (*CommitteeReleased, error) {
	event := "Released"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != committee.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(CommitteeReleased)
	if len(log.Data) > 0 {
		if err := committee.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range committee.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// CommitteeRewarded represents a Rewarded event raised by the Committee contract.
type CommitteeRewarded struct {
	Edge   common.Address
	Amount *big.Int
	Raw    *types.Log // Blockchain specific contextual infos
}

const CommitteeRewardedEventName = "Rewarded"

// ContractEventName returns the user-defined event name.
func (CommitteeRewarded) ContractEventName() string {
	return CommitteeRewardedEventName
}

// UnpackRewardedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Rewarded(address indexed edge, uint256 amount)
func (committee *Committee) UnpackRewardedEvent(log *types.Log) (*CommitteeRewarded, error) {
	event := "Rewarded"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != committee.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(CommitteeRewarded)
	if len(log.Data) > 0 {
		if err := committee.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range committee.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// CommitteeSlashed represents a Slashed event raised by the Committee contract.
type CommitteeSlashed struct {
	Edge   common.Address
	Amount *big.Int
	Raw    *types.Log // Blockchain specific contextual infos
}

const CommitteeSlashedEventName = "Slashed"

// ContractEventName returns the user-defined event name.
func (CommitteeSlashed) ContractEventName() string {
	return CommitteeSlashedEventName
}

// UnpackSlashedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Slashed(address indexed edge, uint96 amount)
func (committee *Committee) UnpackSlashedEvent(log *types.Log) (*CommitteeSlashed, error) {
	event := "Slashed"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != committee.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(CommitteeSlashed)
	if len(log.Data) > 0 {
		if err := committee.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range committee.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// CommitteeSponsored represents a Sponsored event raised by the Committee contract.
type CommitteeSponsored struct {
	Wallet common.Address
	Amount *big.Int
	Raw    *types.Log // Blockchain specific contextual infos
}

const CommitteeSponsoredEventName = "Sponsored"

// ContractEventName returns the user-defined event name.
func (CommitteeSponsored) ContractEventName() string {
	return CommitteeSponsoredEventName
}

// UnpackSponsoredEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Sponsored(address indexed wallet, uint96 amount)
func (committee *Committee) UnpackSponsoredEvent(log *types.Log) (*CommitteeSponsored, error) {
	event := "Sponsored"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != committee.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(CommitteeSponsored)
	if len(log.Data) > 0 {
		if err := committee.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range committee.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// CommitteeStaked represents a Staked event raised by the Committee contract.
type CommitteeStaked struct {
	Edge       common.Address
	Added      *big.Int
	LastPeriod *big.Int
	Raw        *types.Log // Blockchain specific contextual infos
}

const CommitteeStakedEventName = "Staked"

// ContractEventName returns the user-defined event name.
func (CommitteeStaked) ContractEventName() string {
	return CommitteeStakedEventName
}

// UnpackStakedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Staked(address indexed edge, uint96 added, uint40 lastPeriod)
func (committee *Committee) UnpackStakedEvent(log *types.Log) (*CommitteeStaked, error) {
	event := "Staked"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != committee.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(CommitteeStaked)
	if len(log.Data) > 0 {
		if err := committee.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range committee.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (committee *Committee) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], committee.abi.Errors["AlreadyDrawn"].ID.Bytes()[:4]) {
		return committee.UnpackAlreadyDrawnError(raw[4:])
	}
	if bytes.Equal(raw[:4], committee.abi.Errors["NoBond"].ID.Bytes()[:4]) {
		return committee.UnpackNoBondError(raw[4:])
	}
	if bytes.Equal(raw[:4], committee.abi.Errors["NoSeed"].ID.Bytes()[:4]) {
		return committee.UnpackNoSeedError(raw[4:])
	}
	if bytes.Equal(raw[:4], committee.abi.Errors["NotAnEdge"].ID.Bytes()[:4]) {
		return committee.UnpackNotAnEdgeError(raw[4:])
	}
	if bytes.Equal(raw[:4], committee.abi.Errors["NotTheMarket"].ID.Bytes()[:4]) {
		return committee.UnpackNotTheMarketError(raw[4:])
	}
	if bytes.Equal(raw[:4], committee.abi.Errors["TooEarly"].ID.Bytes()[:4]) {
		return committee.UnpackTooEarlyError(raw[4:])
	}
	if bytes.Equal(raw[:4], committee.abi.Errors["TooManyCandidates"].ID.Bytes()[:4]) {
		return committee.UnpackTooManyCandidatesError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// CommitteeAlreadyDrawn represents a AlreadyDrawn error raised by the Committee contract.
type CommitteeAlreadyDrawn struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error AlreadyDrawn()
func CommitteeAlreadyDrawnErrorID() common.Hash {
	return common.HexToHash("0x097e1d9ba4b5ba8bf231c86f64a201fca56ded404c547cee193a09407724e566")
}

// UnpackAlreadyDrawnError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error AlreadyDrawn()
func (committee *Committee) UnpackAlreadyDrawnError(raw []byte) (*CommitteeAlreadyDrawn, error) {
	out := new(CommitteeAlreadyDrawn)
	if err := committee.abi.UnpackIntoInterface(out, "AlreadyDrawn", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CommitteeNoBond represents a NoBond error raised by the Committee contract.
type CommitteeNoBond struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NoBond()
func CommitteeNoBondErrorID() common.Hash {
	return common.HexToHash("0xdfc19f8e63567b608b131d96dd2af24465636efadcf089cec90fb355bd2933a3")
}

// UnpackNoBondError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NoBond()
func (committee *Committee) UnpackNoBondError(raw []byte) (*CommitteeNoBond, error) {
	out := new(CommitteeNoBond)
	if err := committee.abi.UnpackIntoInterface(out, "NoBond", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CommitteeNoSeed represents a NoSeed error raised by the Committee contract.
type CommitteeNoSeed struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NoSeed()
func CommitteeNoSeedErrorID() common.Hash {
	return common.HexToHash("0xd46b67629292245bfadc318b35d69cd1b4fed79a01bf73d9db95f9169f80b2c9")
}

// UnpackNoSeedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NoSeed()
func (committee *Committee) UnpackNoSeedError(raw []byte) (*CommitteeNoSeed, error) {
	out := new(CommitteeNoSeed)
	if err := committee.abi.UnpackIntoInterface(out, "NoSeed", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CommitteeNotAnEdge represents a NotAnEdge error raised by the Committee contract.
type CommitteeNotAnEdge struct {
	Wallet common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotAnEdge(address wallet)
func CommitteeNotAnEdgeErrorID() common.Hash {
	return common.HexToHash("0xca5b16e7b2aa8dbc362818b0ae37953a4a608030b1fd592ca03da81d85fd1591")
}

// UnpackNotAnEdgeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotAnEdge(address wallet)
func (committee *Committee) UnpackNotAnEdgeError(raw []byte) (*CommitteeNotAnEdge, error) {
	out := new(CommitteeNotAnEdge)
	if err := committee.abi.UnpackIntoInterface(out, "NotAnEdge", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CommitteeNotTheMarket represents a NotTheMarket error raised by the Committee contract.
type CommitteeNotTheMarket struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotTheMarket()
func CommitteeNotTheMarketErrorID() common.Hash {
	return common.HexToHash("0x6d9b353bc9f4539ece81bcb94ad4983fa61d399edf107cee91d9734e95e5387e")
}

// UnpackNotTheMarketError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotTheMarket()
func (committee *Committee) UnpackNotTheMarketError(raw []byte) (*CommitteeNotTheMarket, error) {
	out := new(CommitteeNotTheMarket)
	if err := committee.abi.UnpackIntoInterface(out, "NotTheMarket", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CommitteeTooEarly represents a TooEarly error raised by the Committee contract.
type CommitteeTooEarly struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooEarly()
func CommitteeTooEarlyErrorID() common.Hash {
	return common.HexToHash("0x085de625ed51bbce95c12627fc263453b8d214878d184bd1eaa2cc357a507a30")
}

// UnpackTooEarlyError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooEarly()
func (committee *Committee) UnpackTooEarlyError(raw []byte) (*CommitteeTooEarly, error) {
	out := new(CommitteeTooEarly)
	if err := committee.abi.UnpackIntoInterface(out, "TooEarly", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// CommitteeTooManyCandidates represents a TooManyCandidates error raised by the Committee contract.
type CommitteeTooManyCandidates struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooManyCandidates()
func CommitteeTooManyCandidatesErrorID() common.Hash {
	return common.HexToHash("0xe411cb27ba845b08a6ab286e5576fe4ecfae3ec8b922ca6546a3e956f6b5f3a4")
}

// UnpackTooManyCandidatesError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooManyCandidates()
func (committee *Committee) UnpackTooManyCandidatesError(raw []byte) (*CommitteeTooManyCandidates, error) {
	out := new(CommitteeTooManyCandidates)
	if err := committee.abi.UnpackIntoInterface(out, "TooManyCandidates", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DeliveryEscrowMetaData contains all meta data concerning the DeliveryEscrow contract.
var DeliveryEscrowMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"slotSeconds\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"windowSeconds\",\"type\":\"uint32\"},{\"internalType\":\"contractNotary\",\"name\":\"notary\",\"type\":\"address\"},{\"internalType\":\"contractVerifier\",\"name\":\"verifier\",\"type\":\"address\"},{\"internalType\":\"contractPactBook\",\"name\":\"pactBook\",\"type\":\"address\"},{\"internalType\":\"contractOrderBook\",\"name\":\"orderBook\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"SLOT_SECONDS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"WINDOW_SECONDS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"enumKind\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"uint16\",\"name\":\"seat\",\"type\":\"uint16\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pay\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"deposit\",\"type\":\"uint96\"},{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"size\",\"type\":\"uint64\"}],\"internalType\":\"structPact\",\"name\":\"task\",\"type\":\"tuple\"},{\"internalType\":\"uint96\",\"name\":\"total\",\"type\":\"uint96\"},{\"internalType\":\"bytes\",\"name\":\"signature\",\"type\":\"bytes\"}],\"name\":\"claim\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"enumKind\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"uint16\",\"name\":\"seat\",\"type\":\"uint16\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pay\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"deposit\",\"type\":\"uint96\"},{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"size\",\"type\":\"uint64\"}],\"internalType\":\"structPact\",\"name\":\"task\",\"type\":\"tuple\"}],\"name\":\"close\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"grant\",\"type\":\"bytes32\"}],\"name\":\"counted\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"enumKind\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"uint16\",\"name\":\"seat\",\"type\":\"uint16\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pay\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"deposit\",\"type\":\"uint96\"},{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"size\",\"type\":\"uint64\"}],\"internalType\":\"structPact\",\"name\":\"task\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"task\",\"type\":\"bytes32\"},{\"internalType\":\"address\",\"name\":\"terminal\",\"type\":\"address\"},{\"internalType\":\"uint64\",\"name\":\"maxBytes\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"maxRequests\",\"type\":\"uint32\"},{\"internalType\":\"uint64\",\"name\":\"expiry\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"nonce\",\"type\":\"bytes32\"}],\"internalType\":\"structGrant\",\"name\":\"grant\",\"type\":\"tuple\"},{\"internalType\":\"bytes\",\"name\":\"granted\",\"type\":\"bytes\"},{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"grant\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"delivered\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"requests\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"late\",\"type\":\"uint32\"},{\"internalType\":\"uint64\",\"name\":\"start\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"length\",\"type\":\"uint32\"},{\"internalType\":\"bytes32\",\"name\":\"answer\",\"type\":\"bytes32\"}],\"internalType\":\"structReceipt\",\"name\":\"receipt\",\"type\":\"tuple\"},{\"internalType\":\"bytes\",\"name\":\"signed\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"opening\",\"type\":\"bytes\"}],\"name\":\"postReceipt\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"enumKind\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"uint16\",\"name\":\"seat\",\"type\":\"uint16\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pay\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"deposit\",\"type\":\"uint96\"},{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"size\",\"type\":\"uint64\"}],\"internalType\":\"structPact\",\"name\":\"task\",\"type\":\"tuple\"},{\"internalType\":\"uint96\",\"name\":\"total\",\"type\":\"uint96\"},{\"internalType\":\"bytes\",\"name\":\"signature\",\"type\":\"bytes\"}],\"name\":\"postStatement\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"enumKind\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"uint16\",\"name\":\"seat\",\"type\":\"uint16\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pay\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"deposit\",\"type\":\"uint96\"},{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"size\",\"type\":\"uint64\"}],\"internalType\":\"structPact\",\"name\":\"task\",\"type\":\"tuple\"},{\"internalType\":\"uint96\",\"name\":\"total\",\"type\":\"uint96\"},{\"internalType\":\"bytes\",\"name\":\"claimed\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"stated\",\"type\":\"bytes\"}],\"name\":\"settle\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"task\",\"type\":\"bytes32\"}],\"name\":\"tallies\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"hasClaim\",\"type\":\"bool\"},{\"internalType\":\"uint96\",\"name\":\"claimed\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"stated\",\"type\":\"uint96\"},{\"internalType\":\"uint256\",\"name\":\"receipted\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"task\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint96\",\"name\":\"total\",\"type\":\"uint96\"}],\"name\":\"Claimed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"task\",\"type\":\"bytes32\"},{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"grant\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"}],\"name\":\"Receipted\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"task\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint96\",\"name\":\"total\",\"type\":\"uint96\"}],\"name\":\"Stated\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"HigherClaimStands\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NothingNew\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"PactNotOpen\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"ReceiptOutsideGrant\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooEarly\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooLate\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WrongAnswer\",\"type\":\"error\"}]",
	ID:  "bd3639a2f1b81f452ec73c766f03238d2c",
	Bin: "0x6101403461015e57601f61185338819003918201601f19168301916001600160401b038311848410176101625780849260c09460405283398101031261015e5761004881610176565b9061005560208201610176565b60408201519092906001600160a01b038116810361015e576060830151916001600160a01b038316830361015e576080840151936001600160a01b038516850361015e5760a00151946001600160a01b038616860361015e5763ffffffff8092166080521660a05260c05260e05261010052610120526040516116cb908161018882396080518181816102040152818161125e015261165f015260a05181818161058c015281816112800152611681015260c051818181609c0152818161032c015281816106260152610892015260e05181610a9301526101005181818161046801528181610e74015281816112e0015281816113d4015261150001526101205181610b2f0152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffd5b519063ffffffff8216820361015e5756fe60806040526004361015610011575f80fd5b5f5f3560e01c8063097e3fdd1461075857806313dc177614610606578063346bec3a146105af5780634646947d146105745780636f715a0b1461026f578063a704ee8e14610251578063a7b2e65514610227578063b953a918146101ec5763c5c42a991461007d575f80fd5b346101e9578061008c36610f2e565b909391926100998161149e565b947f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316916100d19060e001610fe8565b916100dc8688611604565b813b156101e75785936101056040519687958694859463197ff59b60e01b865260048601611051565b03915afa80156101dc576101c3575b508290528260205260408320805460ff81161580156101a5575b15610196576cffffffffffffffffffffffffff1916600883901b6cffffffffffffffffffffffff00161760011790556040516001600160601b0390911681527f954ce6800c4346f2a1f0142b4b6055052e2fdcc82ddf966c479a8eb8c1abdc6a90602090a280f35b630d44142960e21b8552600485fd5b506001600160601b038160081c166001600160601b0384161161012e565b816101cd91610ffc565b6101d857825f610114565b8280fd5b6040513d84823e3d90fd5b855b80fd5b50346101e957806003193601126101e95760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b50346101e95760203660031901126101e95760406020916004358152600183522054604051908152f35b50346101e9576101803660031901126101e95761026c6111a1565b80f35b50346101e95736600319016101e0811261053957610180136101e95761018435906001600160601b03821691828103610539576101a4356001600160401b0381116101d8576102c2903690600401610eed565b90916101c4356001600160401b038111610511576102e4903690600401610eed565b92909160405160208101905f5160206116ab5f395f51905f52825261030d60408201600461108c565b6101a0815261031e6101c082610ffc565b519020946001600160a01b037f00000000000000000000000000000000000000000000000000000000000000008116939060e4359081168103610570576103658489611604565b91853b1561056c579061038f8a9392604051958694859463197ff59b60e01b865260048601611051565b0381865afa80156105615790879161054c575b50506103b66103af610fd2565b9186611579565b90823b156105485790869392916103e36040519687958694859463197ff59b60e01b865260048601611051565b03915afa801561053d57908391610524575b50819052816020526001600160601b03604083205460081c168310610515575f818152602081905260409020805460019091015492938493909160681c6001600160601b031681811890821002189081808211911802189082528160205281600160408220828155015560018060a01b037f00000000000000000000000000000000000000000000000000000000000000001690610104356001600160601b038116908181036105115750823b1561050c576101c48492836001600160601b0395604051968795869463478b42ab60e01b86526104d660048701600461108c565b818082109118021816610184840152816101a48401525af180156101dc576104fb5750f35b8161050591610ffc565b6101e95780f35b505050fd5b8480fd5b631c6fa12960e11b8252600482fd5b8161052e91610ffc565b61053957815f6103f5565b5080fd5b6040513d85823e3d90fd5b8680fd5b8161055691610ffc565b6101e757855f6103a2565b6040513d89823e3d90fd5b8980fd5b8880fd5b50346101e957806003193601126101e95760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b50346101e95760203660031901126101e957604060809160043581528060205220600181549101546001600160601b036040519260ff811615158452818160081c16602085015260681c1660408301526060820152f35b50346101e9578061061636610f2e565b909391926106238161149e565b947f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169161065b9060a001610fe8565b916106668688611579565b813b156101e757859361068f6040519687958694859463197ff59b60e01b865260048601611051565b03915afa80156101dc57610743575b50829052826020526001600160601b03604084205460681c16906001600160601b03811691821115610734578284526020848152604080862080546bffffffffffffffffffffffff60681b191660689490941b6bffffffffffffffffffffffff60681b169390931790925590519182527fc126a6d35baae9c39b70b9b444343dae932fb62d2979039852aa3a0e397215c591a280f35b630d44142960e21b8452600484fd5b8161074d91610ffc565b6101d857825f61069e565b5034610cd65736600319016103808112610cd65761018013610cd65760c036610183190112610cd657610244356001600160401b038111610cd6576107a1903690600401610eed565b9060e036610263190112610cd657610344356001600160401b038111610cd6576107cf903690600401610eed565b610364356001600160401b038111610cd6576107ef903690600401610eed565b939060405160208101905f5160206116ab5f395f51905f52825261081760408201600461108c565b6101a081526108286101c082610ffc565b519020946004356002811015610cd65760011480610e57575b15610e485760443564ffffffffff81168103610cd65761086090611653565b610e3957610184358681149081610d7c575b5080610d4b575b80610d20575b80610cff575b80610ce9575b15610cda577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316926108c3610fd2565b6102643598853b15610cd65760405163197ff59b60e01b8152925f92849283926108f2928e9060048601611051565b0381875afa8015610ccb57610cb6575b506101a4359388906001600160a01b0386168603610539576040519560208701977f2cafac2e6e355ea6c6d02ef908e94a3c45e4a176c6be140870eeeb397651fd7e89528a6040890152610284356001600160401b0381168091036105115760608901526102a43563ffffffff81168091036105115760808901526102c43563ffffffff81168091036105115760a08901526102e435966001600160401b038816998a89036101e7578a60c08b01526103043563ffffffff81168091036105485760e08b015261032435998a61010082015261010081526109e561012082610ffc565b519020813b156101e7578593610a116040519687958694859463197ff59b60e01b865260048601611051565b03915afa80156101dc57610c99575b505091610a8f6001600160401b0392602094610a3a610f7f565b935063ffffffff610a49610fbe565b604051998a97889763df4819a360e01b89526101443560048a01526102243560248a0152166044880152606487015216608485015260c060a485015260c4840191611031565b03817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa918215610c8e578592610c5a575b5003610c4b57610ad9610f7f565b63ffffffff610ae6610f96565b81610aef610faa565b916001600160401b0360405195638a1eddd760e01b8752602435600488015216602486015216604484015216606482015260208160848160018060a01b037f0000000000000000000000000000000000000000000000000000000000000000165afa908115610c40578491610c0a575b508284526001602052604084205481111561073457828452600160205260408420548103818111610bf65782855284602052600160408620018054918201809211610be257916020917f32031e2754254f0e926029058153228315805f9cd7346ee02d7a7908834dcf4f935584865260018252806040872055604051908152a380f35b634e487b7160e01b86526011600452602486fd5b634e487b7160e01b85526011600452602485fd5b90506020813d602011610c38575b81610c2560209383610ffc565b81010312610c3457515f610b5f565b8380fd5b3d9150610c18565b6040513d86823e3d90fd5b630beb144560e21b8352600483fd5b9091506020813d602011610c86575b81610c7660209383610ffc565b810103126105115751905f610acb565b3d9150610c69565b6040513d87823e3d90fd5b81610ca691959395610ffc565b610cb25791875f610a20565b8780fd5b610cc39198505f90610ffc565b5f965f610902565b6040513d5f823e3d90fd5b5f80fd5b6343fe765b60e11b5f5260045ffd5b5063ffffffff610cf7610fbe565b16151561088b565b50610d08610faa565b63ffffffff80610d16610f96565b1691161115610885565b50610d29610f96565b6101e43563ffffffff811691828203610cd65763ffffffff915016111561087f565b50610d54610f7f565b6101c4356001600160401b03811691828203610cd6576001600160401b039150161115610879565b905060405160208101917f9bf0bc0ac67c7204f52f700692caf7586e5e00203a5c20586d1d992f644d3b51835260408201526101a43560018060a01b038116809103610cd65760608201526101c4356001600160401b038116809103610cd65760808201526101e43563ffffffff8116809103610cd65760a0820152610204356001600160401b038116809103610cd65760c08201526102243560e082015260e08152610e2b61010082610ffc565b51902061026435145f610872565b63ecdd1c2960e01b5f5260045ffd5b6312d1a35360e31b5f5260045ffd5b50604051633e1adf3d60e11b8152600481018790526020816024817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa908115610ccb575f91610eb2575b50610841565b90506020813d602011610ee5575b81610ecd60209383610ffc565b81010312610cd657518015158103610cd6575f610eac565b3d9150610ec0565b9181601f84011215610cd6578235916001600160401b038311610cd65760208381860195010111610cd657565b35906001600160601b0382168203610cd657565b60031981016101c08112610cd65761018013610cd657600491610184356001600160601b0381168103610cd657916101a435906001600160401b038211610cd657610f7b91600401610eed565b9091565b610284356001600160401b0381168103610cd65790565b6102a43563ffffffff81168103610cd65790565b6102c43563ffffffff81168103610cd65790565b6103043563ffffffff81168103610cd65790565b60a4356001600160a01b0381168103610cd65790565b356001600160a01b0381168103610cd65790565b90601f801991011681019081106001600160401b0382111761101d57604052565b634e487b7160e01b5f52604160045260245ffd5b908060209392818452848401375f828201840152601f01601f1916010190565b611075949260609260018060a01b0316825260208201528160408201520191611031565b90565b35906001600160a01b0382168203610cd657565b80356002811015610cd657825260208101356020830152604081013564ffffffffff8116809103610cd657604083015260608101359061ffff8216809203610cd6576060830191909152610160906001600160a01b036110ee60808301611078565b1660808401526001600160a01b0361110860a08301611078565b1660a08401526001600160a01b0361112260c08301611078565b1660c08401526001600160a01b0361113c60e08301611078565b1660e08401526001600160601b036111576101008301610f1a565b166101008401526001600160601b036111736101208301610f1a565b166101208401526101408101356101408401520135906001600160401b038216809203610cd6576101600152565b60405160208101905f5160206116ab5f395f51905f5282526111c760408201600461108c565b6101a081526111d86101c082610ffc565b5190205f81815260208190526040812080546001909101549192610104356001600160601b0381811694606885901c821680821090821802189360081c16848203610cd657848082109118029182851891815f525f60205260ff60405f2054169081611493575b81156114745760443564ffffffffff811690818103610cd657506002017f0000000000000000000000000000000000000000000000000000000000000000027f0000000000000000000000000000000000000000000000000000000000000000014210155b1561146557838610156113b15750508552602085905260408520858155600101859055610124356001600160601b038116946001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000169391868103610cb257508486029580870486149015171561139d571461138957813b15610511578492836001600160601b0393846101c4946040519889978896630148cde960e71b885261135860048901600461108c565b1661018487015204166101a48401525af180156101dc57611377575050565b611382828092610ffc565b6101e95750565b634e487b7160e01b85526012600452602485fd5b634e487b7160e01b87526011600452602487fd5b93509493955090505f525f6020525f600160408220828155015560018060a01b037f00000000000000000000000000000000000000000000000000000000000000001690828103610cd65750803b15610cd6576001600160601b03935f6101c4928195604051978896879563478b42ab60e01b875261143460048801600461108c565b818082109118021816610184850152156101a48401525af18015610ccb576114595750565b5f61146391610ffc565b565b63085de62560e01b5f5260045ffd5b60443564ffffffffff81168103610cd65761148e90611653565b6112a4565b83861015915061123f565b906114a8826115ce565b9180356002811015610cd657600114806114e3575b15610e48576040013564ffffffffff81168103610cd6576114dd90611653565b610e3957565b50604051633e1adf3d60e11b8152600481018490526020816024817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa908115610ccb575f9161153e575b506114bd565b90506020813d602011611571575b8161155960209383610ffc565b81010312610cd657518015158103610cd6575f611538565b3d915061154c565b906001600160601b036040519160208301937f36f38071591e0d22f7ba739f5f170ba8484789b3ddaed3112998ec9ac56c530e85526040840152166060820152606081526115c8608082610ffc565b51902090565b6040516115f360208201925f5160206116ab5f395f51905f528452604083019061108c565b6101a081526115c86101c082610ffc565b906001600160601b036040519160208301937fd9ed0cfc65e6171bf79c90441e5f2af5d37ca35f885c8190b622bf14bde51a9085526040840152166060820152606081526115c8608082610ffc565b64ffffffffff166002017f0000000000000000000000000000000000000000000000000000000000000000027f000000000000000000000000000000000000000000000000000000000000000060011b014210159056feebfdd32b3468dcbfab3617ec47ad42a4aa4c1975cdfe11feac080ef5991f1683",
}

// DeliveryEscrow is an auto generated Go binding around an Ethereum contract.
type DeliveryEscrow struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *DeliveryEscrow) GetABI() abi.ABI {
	return c.abi
}

// NewDeliveryEscrow creates a new instance of DeliveryEscrow.
func NewDeliveryEscrow() *DeliveryEscrow {
	parsed, err := DeliveryEscrowMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &DeliveryEscrow{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *DeliveryEscrow) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(uint32 slotSeconds, uint32 windowSeconds, address notary, address verifier, address pactBook, address orderBook) returns()
func (deliveryEscrow *DeliveryEscrow) PackConstructor(slotSeconds uint32, windowSeconds uint32, notary common.Address, verifier common.Address, pactBook common.Address, orderBook common.Address) []byte {
	enc, err := deliveryEscrow.abi.Pack("", slotSeconds, windowSeconds, notary, verifier, pactBook, orderBook)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackSLOTSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb953a918.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function SLOT_SECONDS() view returns(uint256)
func (deliveryEscrow *DeliveryEscrow) PackSLOTSECONDS() []byte {
	enc, err := deliveryEscrow.abi.Pack("SLOT_SECONDS")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSLOTSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb953a918.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function SLOT_SECONDS() view returns(uint256)
func (deliveryEscrow *DeliveryEscrow) TryPackSLOTSECONDS() ([]byte, error) {
	return deliveryEscrow.abi.Pack("SLOT_SECONDS")
}

// UnpackSLOTSECONDS is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xb953a918.
//
// Solidity: function SLOT_SECONDS() view returns(uint256)
func (deliveryEscrow *DeliveryEscrow) UnpackSLOTSECONDS(data []byte) (*big.Int, error) {
	out, err := deliveryEscrow.abi.Unpack("SLOT_SECONDS", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackWINDOWSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4646947d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function WINDOW_SECONDS() view returns(uint256)
func (deliveryEscrow *DeliveryEscrow) PackWINDOWSECONDS() []byte {
	enc, err := deliveryEscrow.abi.Pack("WINDOW_SECONDS")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackWINDOWSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4646947d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function WINDOW_SECONDS() view returns(uint256)
func (deliveryEscrow *DeliveryEscrow) TryPackWINDOWSECONDS() ([]byte, error) {
	return deliveryEscrow.abi.Pack("WINDOW_SECONDS")
}

// UnpackWINDOWSECONDS is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x4646947d.
//
// Solidity: function WINDOW_SECONDS() view returns(uint256)
func (deliveryEscrow *DeliveryEscrow) UnpackWINDOWSECONDS(data []byte) (*big.Int, error) {
	out, err := deliveryEscrow.abi.Unpack("WINDOW_SECONDS", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackClaim is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc5c42a99.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function claim((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) task, uint96 total, bytes signature) returns()
func (deliveryEscrow *DeliveryEscrow) PackClaim(task Pact, total *big.Int, signature []byte) []byte {
	enc, err := deliveryEscrow.abi.Pack("claim", task, total, signature)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackClaim is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc5c42a99.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function claim((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) task, uint96 total, bytes signature) returns()
func (deliveryEscrow *DeliveryEscrow) TryPackClaim(task Pact, total *big.Int, signature []byte) ([]byte, error) {
	return deliveryEscrow.abi.Pack("claim", task, total, signature)
}

// PackClose is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa704ee8e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function close((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) task) returns()
func (deliveryEscrow *DeliveryEscrow) PackClose(task Pact) []byte {
	enc, err := deliveryEscrow.abi.Pack("close", task)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackClose is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa704ee8e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function close((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) task) returns()
func (deliveryEscrow *DeliveryEscrow) TryPackClose(task Pact) ([]byte, error) {
	return deliveryEscrow.abi.Pack("close", task)
}

// PackCounted is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa7b2e655.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function counted(bytes32 grant) view returns(uint256)
func (deliveryEscrow *DeliveryEscrow) PackCounted(grant [32]byte) []byte {
	enc, err := deliveryEscrow.abi.Pack("counted", grant)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCounted is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa7b2e655.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function counted(bytes32 grant) view returns(uint256)
func (deliveryEscrow *DeliveryEscrow) TryPackCounted(grant [32]byte) ([]byte, error) {
	return deliveryEscrow.abi.Pack("counted", grant)
}

// UnpackCounted is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xa7b2e655.
//
// Solidity: function counted(bytes32 grant) view returns(uint256)
func (deliveryEscrow *DeliveryEscrow) UnpackCounted(data []byte) (*big.Int, error) {
	out, err := deliveryEscrow.abi.Unpack("counted", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackPostReceipt is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x097e3fdd.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function postReceipt((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) task, (bytes32,address,uint64,uint32,uint64,bytes32) grant, bytes granted, (bytes32,uint64,uint32,uint32,uint64,uint32,bytes32) receipt, bytes signed, bytes opening) returns()
func (deliveryEscrow *DeliveryEscrow) PackPostReceipt(task Pact, grant Grant, granted []byte, receipt Receipt, signed []byte, opening []byte) []byte {
	enc, err := deliveryEscrow.abi.Pack("postReceipt", task, grant, granted, receipt, signed, opening)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPostReceipt is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x097e3fdd.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function postReceipt((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) task, (bytes32,address,uint64,uint32,uint64,bytes32) grant, bytes granted, (bytes32,uint64,uint32,uint32,uint64,uint32,bytes32) receipt, bytes signed, bytes opening) returns()
func (deliveryEscrow *DeliveryEscrow) TryPackPostReceipt(task Pact, grant Grant, granted []byte, receipt Receipt, signed []byte, opening []byte) ([]byte, error) {
	return deliveryEscrow.abi.Pack("postReceipt", task, grant, granted, receipt, signed, opening)
}

// PackPostStatement is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x13dc1776.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function postStatement((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) task, uint96 total, bytes signature) returns()
func (deliveryEscrow *DeliveryEscrow) PackPostStatement(task Pact, total *big.Int, signature []byte) []byte {
	enc, err := deliveryEscrow.abi.Pack("postStatement", task, total, signature)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPostStatement is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x13dc1776.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function postStatement((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) task, uint96 total, bytes signature) returns()
func (deliveryEscrow *DeliveryEscrow) TryPackPostStatement(task Pact, total *big.Int, signature []byte) ([]byte, error) {
	return deliveryEscrow.abi.Pack("postStatement", task, total, signature)
}

// PackSettle is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6f715a0b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function settle((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) task, uint96 total, bytes claimed, bytes stated) returns()
func (deliveryEscrow *DeliveryEscrow) PackSettle(task Pact, total *big.Int, claimed []byte, stated []byte) []byte {
	enc, err := deliveryEscrow.abi.Pack("settle", task, total, claimed, stated)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSettle is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6f715a0b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function settle((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) task, uint96 total, bytes claimed, bytes stated) returns()
func (deliveryEscrow *DeliveryEscrow) TryPackSettle(task Pact, total *big.Int, claimed []byte, stated []byte) ([]byte, error) {
	return deliveryEscrow.abi.Pack("settle", task, total, claimed, stated)
}

// PackTallies is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x346bec3a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function tallies(bytes32 task) view returns(bool hasClaim, uint96 claimed, uint96 stated, uint256 receipted)
func (deliveryEscrow *DeliveryEscrow) PackTallies(task [32]byte) []byte {
	enc, err := deliveryEscrow.abi.Pack("tallies", task)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTallies is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x346bec3a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function tallies(bytes32 task) view returns(bool hasClaim, uint96 claimed, uint96 stated, uint256 receipted)
func (deliveryEscrow *DeliveryEscrow) TryPackTallies(task [32]byte) ([]byte, error) {
	return deliveryEscrow.abi.Pack("tallies", task)
}

// TalliesOutput serves as a container for the return parameters of contract
// method Tallies.
type TalliesOutput struct {
	HasClaim  bool
	Claimed   *big.Int
	Stated    *big.Int
	Receipted *big.Int
}

// UnpackTallies is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x346bec3a.
//
// Solidity: function tallies(bytes32 task) view returns(bool hasClaim, uint96 claimed, uint96 stated, uint256 receipted)
func (deliveryEscrow *DeliveryEscrow) UnpackTallies(data []byte) (TalliesOutput, error) {
	out, err := deliveryEscrow.abi.Unpack("tallies", data)
	outstruct := new(TalliesOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.HasClaim = *abi.ConvertType(out[0], new(bool)).(*bool)
	outstruct.Claimed = abi.ConvertType(out[1], new(big.Int)).(*big.Int)
	outstruct.Stated = abi.ConvertType(out[2], new(big.Int)).(*big.Int)
	outstruct.Receipted = abi.ConvertType(out[3], new(big.Int)).(*big.Int)
	return *outstruct, nil
}

// DeliveryEscrowClaimed represents a Claimed event raised by the DeliveryEscrow contract.
type DeliveryEscrowClaimed struct {
	Task  [32]byte
	Total *big.Int
	Raw   *types.Log // Blockchain specific contextual infos
}

const DeliveryEscrowClaimedEventName = "Claimed"

// ContractEventName returns the user-defined event name.
func (DeliveryEscrowClaimed) ContractEventName() string {
	return DeliveryEscrowClaimedEventName
}

// UnpackClaimedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Claimed(bytes32 indexed task, uint96 total)
func (deliveryEscrow *DeliveryEscrow) UnpackClaimedEvent(log *types.Log) (*DeliveryEscrowClaimed, error) {
	event := "Claimed"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != deliveryEscrow.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(DeliveryEscrowClaimed)
	if len(log.Data) > 0 {
		if err := deliveryEscrow.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range deliveryEscrow.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// DeliveryEscrowReceipted represents a Receipted event raised by the DeliveryEscrow contract.
type DeliveryEscrowReceipted struct {
	Task  [32]byte
	Grant [32]byte
	Fee   *big.Int
	Raw   *types.Log // Blockchain specific contextual infos
}

const DeliveryEscrowReceiptedEventName = "Receipted"

// ContractEventName returns the user-defined event name.
func (DeliveryEscrowReceipted) ContractEventName() string {
	return DeliveryEscrowReceiptedEventName
}

// UnpackReceiptedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Receipted(bytes32 indexed task, bytes32 indexed grant, uint256 fee)
func (deliveryEscrow *DeliveryEscrow) UnpackReceiptedEvent(log *types.Log) (*DeliveryEscrowReceipted, error) {
	event := "Receipted"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != deliveryEscrow.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(DeliveryEscrowReceipted)
	if len(log.Data) > 0 {
		if err := deliveryEscrow.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range deliveryEscrow.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// DeliveryEscrowStated represents a Stated event raised by the DeliveryEscrow contract.
type DeliveryEscrowStated struct {
	Task  [32]byte
	Total *big.Int
	Raw   *types.Log // Blockchain specific contextual infos
}

const DeliveryEscrowStatedEventName = "Stated"

// ContractEventName returns the user-defined event name.
func (DeliveryEscrowStated) ContractEventName() string {
	return DeliveryEscrowStatedEventName
}

// UnpackStatedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Stated(bytes32 indexed task, uint96 total)
func (deliveryEscrow *DeliveryEscrow) UnpackStatedEvent(log *types.Log) (*DeliveryEscrowStated, error) {
	event := "Stated"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != deliveryEscrow.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(DeliveryEscrowStated)
	if len(log.Data) > 0 {
		if err := deliveryEscrow.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range deliveryEscrow.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (deliveryEscrow *DeliveryEscrow) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], deliveryEscrow.abi.Errors["HigherClaimStands"].ID.Bytes()[:4]) {
		return deliveryEscrow.UnpackHigherClaimStandsError(raw[4:])
	}
	if bytes.Equal(raw[:4], deliveryEscrow.abi.Errors["NothingNew"].ID.Bytes()[:4]) {
		return deliveryEscrow.UnpackNothingNewError(raw[4:])
	}
	if bytes.Equal(raw[:4], deliveryEscrow.abi.Errors["PactNotOpen"].ID.Bytes()[:4]) {
		return deliveryEscrow.UnpackPactNotOpenError(raw[4:])
	}
	if bytes.Equal(raw[:4], deliveryEscrow.abi.Errors["ReceiptOutsideGrant"].ID.Bytes()[:4]) {
		return deliveryEscrow.UnpackReceiptOutsideGrantError(raw[4:])
	}
	if bytes.Equal(raw[:4], deliveryEscrow.abi.Errors["TooEarly"].ID.Bytes()[:4]) {
		return deliveryEscrow.UnpackTooEarlyError(raw[4:])
	}
	if bytes.Equal(raw[:4], deliveryEscrow.abi.Errors["TooLate"].ID.Bytes()[:4]) {
		return deliveryEscrow.UnpackTooLateError(raw[4:])
	}
	if bytes.Equal(raw[:4], deliveryEscrow.abi.Errors["WrongAnswer"].ID.Bytes()[:4]) {
		return deliveryEscrow.UnpackWrongAnswerError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// DeliveryEscrowHigherClaimStands represents a HigherClaimStands error raised by the DeliveryEscrow contract.
type DeliveryEscrowHigherClaimStands struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error HigherClaimStands()
func DeliveryEscrowHigherClaimStandsErrorID() common.Hash {
	return common.HexToHash("0x38df4252416c26fe5057379cab04201ca9c296ea1bcb2e3a5af85bfaebaf7d9e")
}

// UnpackHigherClaimStandsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error HigherClaimStands()
func (deliveryEscrow *DeliveryEscrow) UnpackHigherClaimStandsError(raw []byte) (*DeliveryEscrowHigherClaimStands, error) {
	out := new(DeliveryEscrowHigherClaimStands)
	if err := deliveryEscrow.abi.UnpackIntoInterface(out, "HigherClaimStands", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DeliveryEscrowNothingNew represents a NothingNew error raised by the DeliveryEscrow contract.
type DeliveryEscrowNothingNew struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NothingNew()
func DeliveryEscrowNothingNewErrorID() common.Hash {
	return common.HexToHash("0x351050a4452bf085e0796c4108b0948f2a666260ad471beb5da085b4e5f38349")
}

// UnpackNothingNewError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NothingNew()
func (deliveryEscrow *DeliveryEscrow) UnpackNothingNewError(raw []byte) (*DeliveryEscrowNothingNew, error) {
	out := new(DeliveryEscrowNothingNew)
	if err := deliveryEscrow.abi.UnpackIntoInterface(out, "NothingNew", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DeliveryEscrowPactNotOpen represents a PactNotOpen error raised by the DeliveryEscrow contract.
type DeliveryEscrowPactNotOpen struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error PactNotOpen()
func DeliveryEscrowPactNotOpenErrorID() common.Hash {
	return common.HexToHash("0x968d1a98ca954d0849e43753ef2e46e5608d92f6a56941b159b1f916f43f83ce")
}

// UnpackPactNotOpenError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error PactNotOpen()
func (deliveryEscrow *DeliveryEscrow) UnpackPactNotOpenError(raw []byte) (*DeliveryEscrowPactNotOpen, error) {
	out := new(DeliveryEscrowPactNotOpen)
	if err := deliveryEscrow.abi.UnpackIntoInterface(out, "PactNotOpen", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DeliveryEscrowReceiptOutsideGrant represents a ReceiptOutsideGrant error raised by the DeliveryEscrow contract.
type DeliveryEscrowReceiptOutsideGrant struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ReceiptOutsideGrant()
func DeliveryEscrowReceiptOutsideGrantErrorID() common.Hash {
	return common.HexToHash("0x87fcecb640a553f9728a31b5082155c0405332dbeed3f010ff549e192dd774bf")
}

// UnpackReceiptOutsideGrantError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ReceiptOutsideGrant()
func (deliveryEscrow *DeliveryEscrow) UnpackReceiptOutsideGrantError(raw []byte) (*DeliveryEscrowReceiptOutsideGrant, error) {
	out := new(DeliveryEscrowReceiptOutsideGrant)
	if err := deliveryEscrow.abi.UnpackIntoInterface(out, "ReceiptOutsideGrant", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DeliveryEscrowTooEarly represents a TooEarly error raised by the DeliveryEscrow contract.
type DeliveryEscrowTooEarly struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooEarly()
func DeliveryEscrowTooEarlyErrorID() common.Hash {
	return common.HexToHash("0x085de625ed51bbce95c12627fc263453b8d214878d184bd1eaa2cc357a507a30")
}

// UnpackTooEarlyError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooEarly()
func (deliveryEscrow *DeliveryEscrow) UnpackTooEarlyError(raw []byte) (*DeliveryEscrowTooEarly, error) {
	out := new(DeliveryEscrowTooEarly)
	if err := deliveryEscrow.abi.UnpackIntoInterface(out, "TooEarly", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DeliveryEscrowTooLate represents a TooLate error raised by the DeliveryEscrow contract.
type DeliveryEscrowTooLate struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooLate()
func DeliveryEscrowTooLateErrorID() common.Hash {
	return common.HexToHash("0xecdd1c29e1637c8bfa8cc1f1073ba3a2f674b640f167e7c16246364c720ada92")
}

// UnpackTooLateError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooLate()
func (deliveryEscrow *DeliveryEscrow) UnpackTooLateError(raw []byte) (*DeliveryEscrowTooLate, error) {
	out := new(DeliveryEscrowTooLate)
	if err := deliveryEscrow.abi.UnpackIntoInterface(out, "TooLate", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DeliveryEscrowWrongAnswer represents a WrongAnswer error raised by the DeliveryEscrow contract.
type DeliveryEscrowWrongAnswer struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WrongAnswer()
func DeliveryEscrowWrongAnswerErrorID() common.Hash {
	return common.HexToHash("0x2fac5114cc1a9cfc8352d5c811afc5e68418cfd1fcc0364da2fc823cd38865a3")
}

// UnpackWrongAnswerError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WrongAnswer()
func (deliveryEscrow *DeliveryEscrow) UnpackWrongAnswerError(raw []byte) (*DeliveryEscrowWrongAnswer, error) {
	out := new(DeliveryEscrowWrongAnswer)
	if err := deliveryEscrow.abi.UnpackIntoInterface(out, "WrongAnswer", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DomainsMetaData contains all meta data concerning the Domains contract.
var DomainsMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"contractRegistry\",\"name\":\"registry\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"}],\"name\":\"domainOf\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"coordinator\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"coordinator\",\"type\":\"address\"}],\"name\":\"exists\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"coordinator\",\"type\":\"address\"},{\"components\":[{\"internalType\":\"uint96\",\"name\":\"pricePerGB\",\"type\":\"uint96\"},{\"internalType\":\"uint16\",\"name\":\"cooperativeBps\",\"type\":\"uint16\"},{\"internalType\":\"uint32\",\"name\":\"threshold\",\"type\":\"uint32\"}],\"internalType\":\"structDomainTerms\",\"name\":\"terms\",\"type\":\"tuple\"}],\"name\":\"found\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"coordinator\",\"type\":\"address\"},{\"internalType\":\"address[]\",\"name\":\"edges\",\"type\":\"address[]\"},{\"internalType\":\"bool\",\"name\":\"invited\",\"type\":\"bool\"}],\"name\":\"invite\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"coordinator\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"}],\"name\":\"isInvited\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"coordinator\",\"type\":\"address\"}],\"name\":\"join\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"buyer\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"seller\",\"type\":\"address\"}],\"name\":\"priceLimit\",\"outputs\":[{\"internalType\":\"uint96\",\"name\":\"\",\"type\":\"uint96\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"coordinator\",\"type\":\"address\"}],\"name\":\"termsOf\",\"outputs\":[{\"internalType\":\"uint96\",\"name\":\"pricePerGB\",\"type\":\"uint96\"},{\"internalType\":\"uint16\",\"name\":\"cooperativeBps\",\"type\":\"uint16\"},{\"internalType\":\"uint32\",\"name\":\"threshold\",\"type\":\"uint32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"coordinator\",\"type\":\"address\"},{\"components\":[{\"internalType\":\"uint96\",\"name\":\"pricePerGB\",\"type\":\"uint96\"},{\"internalType\":\"uint16\",\"name\":\"cooperativeBps\",\"type\":\"uint16\"},{\"internalType\":\"uint32\",\"name\":\"threshold\",\"type\":\"uint32\"}],\"indexed\":false,\"internalType\":\"structDomainTerms\",\"name\":\"terms\",\"type\":\"tuple\"}],\"name\":\"Founded\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"coordinator\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"invited\",\"type\":\"bool\"}],\"name\":\"Invited\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"coordinator\",\"type\":\"address\"}],\"name\":\"Joined\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"BadDomainTerms\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"DomainExists\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"}],\"name\":\"NotEnrolled\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotInvited\",\"type\":\"error\"}]",
	ID:  "27ea04a60d677457caa4926177fbfca01b",
	Bin: "0x60a034607457601f610a3438819003918201601f19168301916001600160401b03831184841017607857808492602094604052833981010312607457516001600160a01b03811681036074576080526040516109a7908161008d82396080518181816102310152818161031d01526108950152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffdfe6080806040526004361015610012575f80fd5b5f905f3560e01c9081630369ac911461078f575080636f351aca146106405780636f3603cd14610497578063b1c49079146101fd578063c98fe26c1461014f578063e0095e0e1461010e578063f0c68eb1146100b65763f6a3d24e14610076575f80fd5b346100b35760203660031901126100b35760209060ff906040906001600160a01b036100a06107e8565b1681528084522054166040519015158152f35b80fd5b50346100b35760403660031901126100b35760406100d26107e8565b916100db6107fe565b9260018060a01b031681526002602052209060018060a01b03165f52602052602060ff60405f2054166040519015158152f35b50346100b35760203660031901126100b3576020906001600160a01b036101336107e8565b16815260038252604060018060a01b0391205416604051908152f35b50346100b35760403660031901126100b3576101696107e8565b906001600160a01b0361017a6107fe565b168152600360205260408120546001600160a01b03169182151590816101db575b50156101ca576040816020936001600160601b039352600184522054165b6001600160601b0360405191168152f35b505060206001600160601b036101b9565b6001600160a01b0390811683526003602052604083205416831490505f61019b565b5034610493576040366003190112610493576102176107e8565b6001600160a01b036102276107fe565b16908161031b57827f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316803b1561031757604051633519bc4b60e21b81526001600160a01b038416600482015233602482015264ffffffffff6044820152908290829060649082905afa801561030c576102f3575b50505b6001600160a01b031680835260036020526040832080546001600160a01b031916831790557f7702dccda75540ad1dca8d5276c048f4a5c0e4203f6da4be214bfb1901b203ea8380a380f35b816102fd9161085d565b61030857825f6102a4565b8280fd5b6040513d84823e3d90fd5b5080fd5b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316803b1561049357604051633519bc4b60e21b81526001600160a01b0383166004820181905233602483015264ffffffffff604483015291905f81606481855afa801561048857610472575b50602060449160405192838092639d39ed4d60e01b8252866004830152600160248301525afa908115610467578591610428575b5015610416578284528360205260ff60408520541690816103f4575b506102a75763779a6f4160e01b8352600483fd5b9050828452600260205260408420905f5260205260ff60405f2054165f6103e0565b6368710b6160e11b8452600452602483fd5b90506020813d60201161045f575b816104436020938361085d565b8101031261045b5751801515810361045b575f6103c4565b8480fd5b3d9150610436565b6040513d87823e3d90fd5b61047f9195505f9061085d565b5f936020610390565b6040513d5f823e3d90fd5b5f80fd5b34610493576060366003190112610493576104b06107e8565b6024359067ffffffffffffffff8211610493573660238301121561049357816004013567ffffffffffffffff8111610493576024830192602436918360051b010111610493576044359283158015809503610493579261050f81610893565b6001600160a01b03169260ff8516905f5b84811061052957005b600190865f52600260205260405f2061054b610546838989610825565b610849565b838060a01b03165f5260205260405f208460ff19825416179055818060a01b03610579610546838989610825565b16877fae4b4008499ea951d467e8a178435512d1a7f6d3f1a985e0d8d3cda4372eb2db60206040518c8152a38280610610575b6105b7575b01610520565b5f828060a01b036105cc610546848a8a610825565b1680825260036020526040822080546001600160a01b03191690557f7702dccda75540ad1dca8d5276c048f4a5c0e4203f6da4be214bfb1901b203ea8280a36105b1565b50818060a01b03610625610546838989610825565b165f52600360205286828060a01b0360405f205416146105ac565b34610493576080366003190112610493576106596107e8565b60603660231901126104935761066e81610893565b6001600160a01b03165f8181526020819052604090205460ff166107805761271061ffff61069a610814565b161161077157805f525f60205260405f20600160ff19825416179055805f52600160205260405f206024356001600160601b0381168091036104935781549161ffff60601b6106e7610814565b60601b16926064359363ffffffff85169485810361049357849063ffffffff60701b9060701b169271ffffffffffffffffffffffffffffffffffff191617171790556040519081526044359061ffff8216809203610493577fb8ab4919037b6102b0a29b6347fa30200f0cc1dabacc142b25d79f6afbadba069260609260208301526040820152a2005b63b3b079e560e01b5f5260045ffd5b630caeeb4760e21b5f5260045ffd5b34610493576020366003190112610493576060906001600160a01b036107b36107e8565b165f52600160205263ffffffff60405f20546001600160601b038116835261ffff81851c16602084015260701c166040820152f35b600435906001600160a01b038216820361049357565b602435906001600160a01b038216820361049357565b60443561ffff811681036104935790565b91908110156108355760051b0190565b634e487b7160e01b5f52603260045260245ffd5b356001600160a01b03811681036104935790565b90601f8019910116810190811067ffffffffffffffff82111761087f57604052565b634e487b7160e01b5f52604160045260245ffd5b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316803b1561049357604051633519bc4b60e21b81526001600160a01b039092166004830181905233602484015264ffffffffff6044840152915f8082606481865afa801561048857610994575b60209150604460405180948193639d39ed4d60e01b835287600484015250600260248301525afa908115610488575f91610959575b50156109475750565b6368710b6160e11b5f5260045260245ffd5b90506020813d60201161098c575b816109746020938361085d565b8101031261049357518015158103610493575f61093e565b3d9150610967565b505f61099f9161085d565b60205f61090956",
}

// Domains is an auto generated Go binding around an Ethereum contract.
type Domains struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *Domains) GetABI() abi.ABI {
	return c.abi
}

// NewDomains creates a new instance of Domains.
func NewDomains() *Domains {
	parsed, err := DomainsMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &Domains{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *Domains) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address registry) returns()
func (domains *Domains) PackConstructor(registry common.Address) []byte {
	enc, err := domains.abi.Pack("", registry)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackDomainOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe0095e0e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function domainOf(address edge) view returns(address coordinator)
func (domains *Domains) PackDomainOf(edge common.Address) []byte {
	enc, err := domains.abi.Pack("domainOf", edge)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackDomainOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe0095e0e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function domainOf(address edge) view returns(address coordinator)
func (domains *Domains) TryPackDomainOf(edge common.Address) ([]byte, error) {
	return domains.abi.Pack("domainOf", edge)
}

// UnpackDomainOf is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xe0095e0e.
//
// Solidity: function domainOf(address edge) view returns(address coordinator)
func (domains *Domains) UnpackDomainOf(data []byte) (common.Address, error) {
	out, err := domains.abi.Unpack("domainOf", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackExists is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf6a3d24e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function exists(address coordinator) view returns(bool)
func (domains *Domains) PackExists(coordinator common.Address) []byte {
	enc, err := domains.abi.Pack("exists", coordinator)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackExists is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf6a3d24e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function exists(address coordinator) view returns(bool)
func (domains *Domains) TryPackExists(coordinator common.Address) ([]byte, error) {
	return domains.abi.Pack("exists", coordinator)
}

// UnpackExists is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xf6a3d24e.
//
// Solidity: function exists(address coordinator) view returns(bool)
func (domains *Domains) UnpackExists(data []byte) (bool, error) {
	out, err := domains.abi.Unpack("exists", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackFound is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6f351aca.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function found(address coordinator, (uint96,uint16,uint32) terms) returns()
func (domains *Domains) PackFound(coordinator common.Address, terms DomainTerms) []byte {
	enc, err := domains.abi.Pack("found", coordinator, terms)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackFound is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6f351aca.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function found(address coordinator, (uint96,uint16,uint32) terms) returns()
func (domains *Domains) TryPackFound(coordinator common.Address, terms DomainTerms) ([]byte, error) {
	return domains.abi.Pack("found", coordinator, terms)
}

// PackInvite is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6f3603cd.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function invite(address coordinator, address[] edges, bool invited) returns()
func (domains *Domains) PackInvite(coordinator common.Address, edges []common.Address, invited bool) []byte {
	enc, err := domains.abi.Pack("invite", coordinator, edges, invited)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackInvite is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6f3603cd.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function invite(address coordinator, address[] edges, bool invited) returns()
func (domains *Domains) TryPackInvite(coordinator common.Address, edges []common.Address, invited bool) ([]byte, error) {
	return domains.abi.Pack("invite", coordinator, edges, invited)
}

// PackIsInvited is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf0c68eb1.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function isInvited(address coordinator, address edge) view returns(bool)
func (domains *Domains) PackIsInvited(coordinator common.Address, edge common.Address) []byte {
	enc, err := domains.abi.Pack("isInvited", coordinator, edge)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackIsInvited is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf0c68eb1.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function isInvited(address coordinator, address edge) view returns(bool)
func (domains *Domains) TryPackIsInvited(coordinator common.Address, edge common.Address) ([]byte, error) {
	return domains.abi.Pack("isInvited", coordinator, edge)
}

// UnpackIsInvited is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xf0c68eb1.
//
// Solidity: function isInvited(address coordinator, address edge) view returns(bool)
func (domains *Domains) UnpackIsInvited(data []byte) (bool, error) {
	out, err := domains.abi.Unpack("isInvited", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackJoin is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb1c49079.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function join(address edge, address coordinator) returns()
func (domains *Domains) PackJoin(edge common.Address, coordinator common.Address) []byte {
	enc, err := domains.abi.Pack("join", edge, coordinator)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackJoin is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb1c49079.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function join(address edge, address coordinator) returns()
func (domains *Domains) TryPackJoin(edge common.Address, coordinator common.Address) ([]byte, error) {
	return domains.abi.Pack("join", edge, coordinator)
}

// PackPriceLimit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc98fe26c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function priceLimit(address buyer, address seller) view returns(uint96)
func (domains *Domains) PackPriceLimit(buyer common.Address, seller common.Address) []byte {
	enc, err := domains.abi.Pack("priceLimit", buyer, seller)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPriceLimit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc98fe26c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function priceLimit(address buyer, address seller) view returns(uint96)
func (domains *Domains) TryPackPriceLimit(buyer common.Address, seller common.Address) ([]byte, error) {
	return domains.abi.Pack("priceLimit", buyer, seller)
}

// UnpackPriceLimit is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xc98fe26c.
//
// Solidity: function priceLimit(address buyer, address seller) view returns(uint96)
func (domains *Domains) UnpackPriceLimit(data []byte) (*big.Int, error) {
	out, err := domains.abi.Unpack("priceLimit", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackTermsOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0369ac91.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function termsOf(address coordinator) view returns(uint96 pricePerGB, uint16 cooperativeBps, uint32 threshold)
func (domains *Domains) PackTermsOf(coordinator common.Address) []byte {
	enc, err := domains.abi.Pack("termsOf", coordinator)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTermsOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0369ac91.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function termsOf(address coordinator) view returns(uint96 pricePerGB, uint16 cooperativeBps, uint32 threshold)
func (domains *Domains) TryPackTermsOf(coordinator common.Address) ([]byte, error) {
	return domains.abi.Pack("termsOf", coordinator)
}

// TermsOfOutput serves as a container for the return parameters of contract
// method TermsOf.
type TermsOfOutput struct {
	PricePerGB     *big.Int
	CooperativeBps uint16
	Threshold      uint32
}

// UnpackTermsOf is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x0369ac91.
//
// Solidity: function termsOf(address coordinator) view returns(uint96 pricePerGB, uint16 cooperativeBps, uint32 threshold)
func (domains *Domains) UnpackTermsOf(data []byte) (TermsOfOutput, error) {
	out, err := domains.abi.Unpack("termsOf", data)
	outstruct := new(TermsOfOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.PricePerGB = abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	outstruct.CooperativeBps = *abi.ConvertType(out[1], new(uint16)).(*uint16)
	outstruct.Threshold = *abi.ConvertType(out[2], new(uint32)).(*uint32)
	return *outstruct, nil
}

// DomainsFounded represents a Founded event raised by the Domains contract.
type DomainsFounded struct {
	Coordinator common.Address
	Terms       DomainTerms
	Raw         *types.Log // Blockchain specific contextual infos
}

const DomainsFoundedEventName = "Founded"

// ContractEventName returns the user-defined event name.
func (DomainsFounded) ContractEventName() string {
	return DomainsFoundedEventName
}

// UnpackFoundedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Founded(address indexed coordinator, (uint96,uint16,uint32) terms)
func (domains *Domains) UnpackFoundedEvent(log *types.Log) (*DomainsFounded, error) {
	event := "Founded"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != domains.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(DomainsFounded)
	if len(log.Data) > 0 {
		if err := domains.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range domains.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// DomainsInvited represents a Invited event raised by the Domains contract.
type DomainsInvited struct {
	Coordinator common.Address
	Edge        common.Address
	Invited     bool
	Raw         *types.Log // Blockchain specific contextual infos
}

const DomainsInvitedEventName = "Invited"

// ContractEventName returns the user-defined event name.
func (DomainsInvited) ContractEventName() string {
	return DomainsInvitedEventName
}

// UnpackInvitedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Invited(address indexed coordinator, address indexed edge, bool invited)
func (domains *Domains) UnpackInvitedEvent(log *types.Log) (*DomainsInvited, error) {
	event := "Invited"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != domains.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(DomainsInvited)
	if len(log.Data) > 0 {
		if err := domains.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range domains.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// DomainsJoined represents a Joined event raised by the Domains contract.
type DomainsJoined struct {
	Edge        common.Address
	Coordinator common.Address
	Raw         *types.Log // Blockchain specific contextual infos
}

const DomainsJoinedEventName = "Joined"

// ContractEventName returns the user-defined event name.
func (DomainsJoined) ContractEventName() string {
	return DomainsJoinedEventName
}

// UnpackJoinedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Joined(address indexed edge, address indexed coordinator)
func (domains *Domains) UnpackJoinedEvent(log *types.Log) (*DomainsJoined, error) {
	event := "Joined"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != domains.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(DomainsJoined)
	if len(log.Data) > 0 {
		if err := domains.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range domains.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (domains *Domains) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], domains.abi.Errors["BadDomainTerms"].ID.Bytes()[:4]) {
		return domains.UnpackBadDomainTermsError(raw[4:])
	}
	if bytes.Equal(raw[:4], domains.abi.Errors["DomainExists"].ID.Bytes()[:4]) {
		return domains.UnpackDomainExistsError(raw[4:])
	}
	if bytes.Equal(raw[:4], domains.abi.Errors["NotEnrolled"].ID.Bytes()[:4]) {
		return domains.UnpackNotEnrolledError(raw[4:])
	}
	if bytes.Equal(raw[:4], domains.abi.Errors["NotInvited"].ID.Bytes()[:4]) {
		return domains.UnpackNotInvitedError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// DomainsBadDomainTerms represents a BadDomainTerms error raised by the Domains contract.
type DomainsBadDomainTerms struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadDomainTerms()
func DomainsBadDomainTermsErrorID() common.Hash {
	return common.HexToHash("0xb3b079e5485199412de3a5e9c7a057ea78db0d460e6ae177423adf31e96a908f")
}

// UnpackBadDomainTermsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadDomainTerms()
func (domains *Domains) UnpackBadDomainTermsError(raw []byte) (*DomainsBadDomainTerms, error) {
	out := new(DomainsBadDomainTerms)
	if err := domains.abi.UnpackIntoInterface(out, "BadDomainTerms", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DomainsDomainExists represents a DomainExists error raised by the Domains contract.
type DomainsDomainExists struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error DomainExists()
func DomainsDomainExistsErrorID() common.Hash {
	return common.HexToHash("0x32bbad1cbe9af565f4909b17e5e631c8ab12f855435d40acb775107214fcffab")
}

// UnpackDomainExistsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error DomainExists()
func (domains *Domains) UnpackDomainExistsError(raw []byte) (*DomainsDomainExists, error) {
	out := new(DomainsDomainExists)
	if err := domains.abi.UnpackIntoInterface(out, "DomainExists", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DomainsNotEnrolled represents a NotEnrolled error raised by the Domains contract.
type DomainsNotEnrolled struct {
	Wallet common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotEnrolled(address wallet)
func DomainsNotEnrolledErrorID() common.Hash {
	return common.HexToHash("0xd0e216c2fcd9cbc74bd30ae846d5780634bb5b69fd81a0f717b64ad4b35b9215")
}

// UnpackNotEnrolledError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotEnrolled(address wallet)
func (domains *Domains) UnpackNotEnrolledError(raw []byte) (*DomainsNotEnrolled, error) {
	out := new(DomainsNotEnrolled)
	if err := domains.abi.UnpackIntoInterface(out, "NotEnrolled", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// DomainsNotInvited represents a NotInvited error raised by the Domains contract.
type DomainsNotInvited struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotInvited()
func DomainsNotInvitedErrorID() common.Hash {
	return common.HexToHash("0x779a6f4115dfbc3c50462847468e874b6803cd427f2adfaa9a31634358a940bd")
}

// UnpackNotInvitedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotInvited()
func (domains *Domains) UnpackNotInvitedError(raw []byte) (*DomainsNotInvited, error) {
	out := new(DomainsNotInvited)
	if err := domains.abi.UnpackIntoInterface(out, "NotInvited", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HistoryMetaData contains all meta data concerning the History contract.
var HistoryMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"slotSeconds\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"windowSeconds\",\"type\":\"uint32\"},{\"internalType\":\"contractNotary\",\"name\":\"notary\",\"type\":\"address\"},{\"internalType\":\"contractRegistry\",\"name\":\"registry\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"SLOT_SECONDS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"WINDOW_SECONDS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"agent\",\"type\":\"address\"},{\"internalType\":\"uint40\",\"name\":\"period\",\"type\":\"uint40\"},{\"internalType\":\"bytes32\",\"name\":\"digest\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"signature\",\"type\":\"bytes\"}],\"name\":\"anchor\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"agent\",\"type\":\"address\"},{\"internalType\":\"enumTopic\",\"name\":\"topic\",\"type\":\"uint8\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"bytes32\",\"name\":\"digest\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"signature\",\"type\":\"bytes\"}],\"name\":\"record\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint40\",\"name\":\"period\",\"type\":\"uint40\"},{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"digest\",\"type\":\"bytes32\"}],\"name\":\"Anchored\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"enumTopic\",\"name\":\"topic\",\"type\":\"uint8\"},{\"indexed\":false,\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"digest\",\"type\":\"bytes32\"}],\"name\":\"Reported\",\"type\":\"event\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"}],\"name\":\"NotAnEdge\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooEarly\",\"type\":\"error\"}]",
	ID:  "fe49141e70716d1701c673ae2e1fedf5dd",
	Bin: "0x610100346100df57601f6108c938819003918201601f19168301916001600160401b038311848410176100e3578084926080946040528339810103126100df57610048816100f7565b90610055602082016100f7565b6040820151909290916001600160a01b03831683036100df5760600151926001600160a01b03841684036100df5763ffffffff8092166080521660a05260c05260e0526040516107c090816101098239608051818181610358015261077b015260a05181610393015260c0518181816101fb0152610531015260e05181818160df01526104570152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffd5b519063ffffffff821682036100df5756fe60806040526004361015610011575f80fd5b5f5f3560e01c80630c9b28ac146103b65780634646947d1461037b578063b953a918146103405763db477b9914610046575f80fd5b3461033d5760a036600319011261033d5761005f61064e565b610067610664565b6044359064ffffffffff82168092036102ad576064359060843567ffffffffffffffff81116102bc5761009e90369060040161067a565b9190641fffffffff6100ae610779565b60031c1685101561032e57604051639d39ed4d60e01b81526001600160a01b038781166004830152600160248301527f00000000000000000000000000000000000000000000000000000000000000001690602081604481855afa908115610323576101239189918b916102f4575b506106f6565b6001860164ffffffffff81116102e05760031b906507fffffffff864fffffffff88316921682036102e057908189959493923b156102bc57604051633519bc4b60e21b81526001600160a01b038a811660048301528516602482015264ffffffffff9290921660448301528590829060649082905afa9081156102d55785916102c0575b5050604080517fbe3de90e545cac4fbac3274c68fde7ce27da0689bb6cd394e41bcb5b703c85b0602082019081526001600160a01b03998a16928201839052606082018990526080808301899052825291987f000000000000000000000000000000000000000000000000000000000000000016919061022860a0826106a8565b519020813b156102bc5785936102546040519687958694859463197ff59b60e01b86526004860161071e565b03915afa80156102b157610298575b50507f77d329f8409ad27e12cda4a5d0dc8159ad8c0d820a91b53dedcc428a0bc14c219160409182519182526020820152a280f35b816102a2916106a8565b6102ad57835f610263565b8380fd5b6040513d84823e3d90fd5b8580fd5b816102ca916106a8565b6102ad57835f6101a7565b6040513d87823e3d90fd5b634e487b7160e01b89526011600452602489fd5b610316915060203d60201161031c575b61030e81836106a8565b8101906106de565b5f61011d565b503d610304565b6040513d8b823e3d90fd5b63085de62560e01b8752600487fd5b80fd5b503461033d578060031936011261033d5760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b503461033d578060031936011261033d5760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b503461063b5760c036600319011261063b576103d061064e565b6103d8610664565b604435600381101561063b5760643564ffffffffff81169081810361063b576084359360a43567ffffffffffffffff811161063b5761041b90369060040161067a565b9264ffffffffff61042a610779565b16851161063f57604051639d39ed4d60e01b81526001600160a01b038981166004830152600160248301527f00000000000000000000000000000000000000000000000000000000000000001690602081604481855afa9081156106305761049a918b915f916102f457506106f6565b803b1561063b57604051633519bc4b60e21b81526001600160a01b038a811660048301528516602482015264ffffffffff9290921660448301525f90829060649082905afa801561063057610617575b50604080517f10844f0cae1408c7016edd81c23ff370befc9d5a880d3d3b53c6c5f2715cd867602082019081526001600160a01b03998a1692820183905291988a959493927f000000000000000000000000000000000000000000000000000000000000000090911691610561606082018a610758565b8760808201528960a082015260a0815261057c60c0826106a8565b519020813b156102bc5785936105a86040519687958694859463197ff59b60e01b86526004860161071e565b03915afa80156102b1576105fa575b5050907f96d3b4950d587ff231b757187a7c1efaab11418710e595a6055eca60d8aa9d3d926060926105ec6040518094610758565b60208301526040820152a280f35b81610607919493946106a8565b6106135790845f6105b7565b8480fd5b61062691939298505f906106a8565b5f9690915f6104ea565b6040513d5f823e3d90fd5b5f80fd5b63085de62560e01b5f5260045ffd5b600435906001600160a01b038216820361063b57565b602435906001600160a01b038216820361063b57565b9181601f8401121561063b5782359167ffffffffffffffff831161063b576020838186019501011161063b57565b90601f8019910116810190811067ffffffffffffffff8211176106ca57604052565b634e487b7160e01b5f52604160045260245ffd5b9081602091031261063b5751801515810361063b5790565b156106fe5750565b63ca5b16e760e01b5f9081526001600160a01b0391909116600452602490fd5b9284926080959260018060a01b03168552602085015260606040850152816060850152848401375f828201840152601f01601f1916010190565b9060038210156107655752565b634e487b7160e01b5f52602160045260245ffd5b7f000000000000000000000000000000000000000000000000000000000000000080156107ac57420464ffffffffff1690565b634e487b7160e01b5f52601260045260245ffd",
}

// History is an auto generated Go binding around an Ethereum contract.
type History struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *History) GetABI() abi.ABI {
	return c.abi
}

// NewHistory creates a new instance of History.
func NewHistory() *History {
	parsed, err := HistoryMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &History{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *History) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(uint32 slotSeconds, uint32 windowSeconds, address notary, address registry) returns()
func (history *History) PackConstructor(slotSeconds uint32, windowSeconds uint32, notary common.Address, registry common.Address) []byte {
	enc, err := history.abi.Pack("", slotSeconds, windowSeconds, notary, registry)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackSLOTSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb953a918.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function SLOT_SECONDS() view returns(uint256)
func (history *History) PackSLOTSECONDS() []byte {
	enc, err := history.abi.Pack("SLOT_SECONDS")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSLOTSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb953a918.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function SLOT_SECONDS() view returns(uint256)
func (history *History) TryPackSLOTSECONDS() ([]byte, error) {
	return history.abi.Pack("SLOT_SECONDS")
}

// UnpackSLOTSECONDS is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xb953a918.
//
// Solidity: function SLOT_SECONDS() view returns(uint256)
func (history *History) UnpackSLOTSECONDS(data []byte) (*big.Int, error) {
	out, err := history.abi.Unpack("SLOT_SECONDS", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackWINDOWSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4646947d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function WINDOW_SECONDS() view returns(uint256)
func (history *History) PackWINDOWSECONDS() []byte {
	enc, err := history.abi.Pack("WINDOW_SECONDS")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackWINDOWSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4646947d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function WINDOW_SECONDS() view returns(uint256)
func (history *History) TryPackWINDOWSECONDS() ([]byte, error) {
	return history.abi.Pack("WINDOW_SECONDS")
}

// UnpackWINDOWSECONDS is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x4646947d.
//
// Solidity: function WINDOW_SECONDS() view returns(uint256)
func (history *History) UnpackWINDOWSECONDS(data []byte) (*big.Int, error) {
	out, err := history.abi.Unpack("WINDOW_SECONDS", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackAnchor is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdb477b99.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function anchor(address edge, address agent, uint40 period, bytes32 digest, bytes signature) returns()
func (history *History) PackAnchor(edge common.Address, agent common.Address, period *big.Int, digest [32]byte, signature []byte) []byte {
	enc, err := history.abi.Pack("anchor", edge, agent, period, digest, signature)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAnchor is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdb477b99.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function anchor(address edge, address agent, uint40 period, bytes32 digest, bytes signature) returns()
func (history *History) TryPackAnchor(edge common.Address, agent common.Address, period *big.Int, digest [32]byte, signature []byte) ([]byte, error) {
	return history.abi.Pack("anchor", edge, agent, period, digest, signature)
}

// PackRecord is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0c9b28ac.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function record(address edge, address agent, uint8 topic, uint40 slot, bytes32 digest, bytes signature) returns()
func (history *History) PackRecord(edge common.Address, agent common.Address, topic uint8, slot *big.Int, digest [32]byte, signature []byte) []byte {
	enc, err := history.abi.Pack("record", edge, agent, topic, slot, digest, signature)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRecord is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0c9b28ac.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function record(address edge, address agent, uint8 topic, uint40 slot, bytes32 digest, bytes signature) returns()
func (history *History) TryPackRecord(edge common.Address, agent common.Address, topic uint8, slot *big.Int, digest [32]byte, signature []byte) ([]byte, error) {
	return history.abi.Pack("record", edge, agent, topic, slot, digest, signature)
}

// HistoryAnchored represents a Anchored event raised by the History contract.
type HistoryAnchored struct {
	Edge   common.Address
	Period *big.Int
	Digest [32]byte
	Raw    *types.Log // Blockchain specific contextual infos
}

const HistoryAnchoredEventName = "Anchored"

// ContractEventName returns the user-defined event name.
func (HistoryAnchored) ContractEventName() string {
	return HistoryAnchoredEventName
}

// UnpackAnchoredEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Anchored(address indexed edge, uint40 period, bytes32 digest)
func (history *History) UnpackAnchoredEvent(log *types.Log) (*HistoryAnchored, error) {
	event := "Anchored"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != history.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(HistoryAnchored)
	if len(log.Data) > 0 {
		if err := history.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range history.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// HistoryReported represents a Reported event raised by the History contract.
type HistoryReported struct {
	Edge   common.Address
	Topic  uint8
	Slot   *big.Int
	Digest [32]byte
	Raw    *types.Log // Blockchain specific contextual infos
}

const HistoryReportedEventName = "Reported"

// ContractEventName returns the user-defined event name.
func (HistoryReported) ContractEventName() string {
	return HistoryReportedEventName
}

// UnpackReportedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Reported(address indexed edge, uint8 topic, uint40 slot, bytes32 digest)
func (history *History) UnpackReportedEvent(log *types.Log) (*HistoryReported, error) {
	event := "Reported"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != history.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(HistoryReported)
	if len(log.Data) > 0 {
		if err := history.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range history.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (history *History) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], history.abi.Errors["NotAnEdge"].ID.Bytes()[:4]) {
		return history.UnpackNotAnEdgeError(raw[4:])
	}
	if bytes.Equal(raw[:4], history.abi.Errors["TooEarly"].ID.Bytes()[:4]) {
		return history.UnpackTooEarlyError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// HistoryNotAnEdge represents a NotAnEdge error raised by the History contract.
type HistoryNotAnEdge struct {
	Wallet common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotAnEdge(address wallet)
func HistoryNotAnEdgeErrorID() common.Hash {
	return common.HexToHash("0xca5b16e7b2aa8dbc362818b0ae37953a4a608030b1fd592ca03da81d85fd1591")
}

// UnpackNotAnEdgeError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotAnEdge(address wallet)
func (history *History) UnpackNotAnEdgeError(raw []byte) (*HistoryNotAnEdge, error) {
	out := new(HistoryNotAnEdge)
	if err := history.abi.UnpackIntoInterface(out, "NotAnEdge", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// HistoryTooEarly represents a TooEarly error raised by the History contract.
type HistoryTooEarly struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooEarly()
func HistoryTooEarlyErrorID() common.Hash {
	return common.HexToHash("0x085de625ed51bbce95c12627fc263453b8d214878d184bd1eaa2cc357a507a30")
}

// UnpackTooEarlyError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooEarly()
func (history *History) UnpackTooEarlyError(raw []byte) (*HistoryTooEarly, error) {
	out := new(HistoryTooEarly)
	if err := history.abi.UnpackIntoInterface(out, "TooEarly", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// LeaseEscrowMetaData contains all meta data concerning the LeaseEscrow contract.
var LeaseEscrowMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"slotSeconds\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"windowSeconds\",\"type\":\"uint32\"},{\"internalType\":\"contractNotary\",\"name\":\"notary\",\"type\":\"address\"},{\"internalType\":\"contractVault\",\"name\":\"vault\",\"type\":\"address\"},{\"internalType\":\"contractRegistry\",\"name\":\"registry\",\"type\":\"address\"},{\"internalType\":\"contractLeases\",\"name\":\"leases\",\"type\":\"address\"},{\"internalType\":\"contractReserves\",\"name\":\"reserves\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"SLOT_SECONDS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"WINDOW_SECONDS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"enumKind\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"uint16\",\"name\":\"seat\",\"type\":\"uint16\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pay\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"deposit\",\"type\":\"uint96\"},{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"size\",\"type\":\"uint64\"}],\"internalType\":\"structPact\",\"name\":\"holding\",\"type\":\"tuple\"},{\"internalType\":\"bytes\",\"name\":\"cancellation\",\"type\":\"bytes\"}],\"name\":\"cancel\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"}],\"internalType\":\"structSides\",\"name\":\"sides\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint96\",\"name\":\"rent\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"fees\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"rentReserve\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"feeReserve\",\"type\":\"uint96\"}],\"internalType\":\"structLine[]\",\"name\":\"lines\",\"type\":\"tuple[]\"}],\"name\":\"close\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"}],\"internalType\":\"structSides\",\"name\":\"sides\",\"type\":\"tuple\"}],\"name\":\"end\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"}],\"internalType\":\"structSides\",\"name\":\"sides\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"lease\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"number\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"serial\",\"type\":\"uint32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"uint40\",\"name\":\"lastSlot\",\"type\":\"uint40\"},{\"internalType\":\"uint96\",\"name\":\"bond\",\"type\":\"uint96\"},{\"internalType\":\"bool\",\"name\":\"closing\",\"type\":\"bool\"}],\"internalType\":\"structBalance\",\"name\":\"balance\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"bytes32[]\",\"name\":\"earlier\",\"type\":\"bytes32[]\"},{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint96\",\"name\":\"rent\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"fees\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"rentReserve\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"feeReserve\",\"type\":\"uint96\"}],\"internalType\":\"structLine[]\",\"name\":\"lines\",\"type\":\"tuple[]\"},{\"internalType\":\"bytes32[]\",\"name\":\"later\",\"type\":\"bytes32[]\"}],\"internalType\":\"structLeaseEscrow.Part\",\"name\":\"part\",\"type\":\"tuple\"},{\"internalType\":\"bytes\",\"name\":\"byProvider\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"byEdge\",\"type\":\"bytes\"}],\"name\":\"redeem\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"BadBalance\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotAHolding\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"caller\",\"type\":\"address\"}],\"name\":\"NotASide\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooEarly\",\"type\":\"error\"}]",
	ID:  "056a9bc5f7661e8c7f37c6e50f7d7340a8",
	Bin: "0x6101603461017c57601f611a2338819003918201601f19168301916001600160401b038311848410176101805780849260e09460405283398101031261017c5761004881610194565b9061005560208201610194565b60408201519092906001600160a01b038116810361017c576060830151906001600160a01b038216820361017c576080840151926001600160a01b038416840361017c5760a0850151946001600160a01b038616860361017c5760c00151956001600160a01b038716870361017c5763ffffffff8092166080521660a05260c05260e05261010052610120526101405260405161187d90816101a6823960805181818161039b015281816104fe015281816113970152611835015260a0518181816108e80152611857015260c05181818161067c01526115b5015260e0518161104d01526101005181818161152f01526117a7015261012051818181610146015281816103fb0152818161076c015261101b01526101405181818161022001526111770152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffd5b519063ffffffff8216820361017c5756fe6080806040526004361015610012575f80fd5b5f905f3560e01c9081634646947d146108d35750806355684d711461083b5780635ad5fae5146104a457806391020c25146103be578063b953a918146103835763f5abd93314610060575f80fd5b3461038057366003190160a0811261037e5760801361038057608435906001600160401b0382116103805736602383011215610380578160040135916001600160401b03831161037e5760248101906024369160a0860201011161037e576040516100ca81610938565b6004356001600160a01b038116810361037a5781526024356001600160a01b038116810361037a5760208201526044356001600160a01b038116810361037a5760408201526064356001600160a01b038116810361037a57606082015261013090611466565b604051631839a5a360e01b8152600481018290527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031694919060e081602481895afa90811561036f578591610340575b5061019d64ffffffffff608083015116611829565b1561033157845b8381106102e65750916101c560209263ffffffff8488999601511690611752565b610204604051958693849363649152b360e11b85526101e6600486016109de565b60848501528860a485015261014060c4850152610144840191610d04565b60e48201879052610104820187905261012482018790520381867f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165af19182156102db576020926102c0575b50608460405180948193634a1423e760e11b8352610279600484016109de565b5af180156102b557610289575080f35b6102aa9060203d6020116102ae575b6102a28183610967565b8101906109c6565b5080f35b503d610298565b6040513d84823e3d90fd5b6102d690833d85116102ae576102a28183610967565b610259565b6040513d85823e3d90fd5b6001600160601b0361030460206102fe84888a611442565b01611452565b61031460406102fe85898b611442565b1716610322576001016101a4565b63128f103960e31b8652600486fd5b63085de62560e01b8552600485fd5b610362915060e03d60e011610368575b61035a8183610967565b810190610bdf565b5f610188565b503d610350565b6040513d87823e3d90fd5b8380fd5b505b80fd5b503461038057806003193601126103805760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b5034610380576080366003190112610380576004356001600160a01b038116810361037e576103ec90611778565b8015610482575b1561046f57807f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316803b1561046c578180916084604051809481936391020c2560e01b835261044c600484016109de565b5af180156102b55761045b5750f35b8161046591610967565b6103805780f35b50fd5b638bf941b560e01b815233600452602490fd5b506044356001600160a01b038116810361037e5761049f90611778565b6103f3565b50346108055736600319016101a08112610805576101801361080557610184356001600160401b038111610805576104e090369060040161090b565b9190600435906002821015610805578161082c576104fc6109b2565b7f000000000000000000000000000000000000000000000000000000000000000080156108185764ffffffffff8091420416911610156108095760405160208101927febfdd32b3468dcbfab3617ec47ad42a4aa4c1975cdfe11feac080ef5991f168384526040820152602435606082015260443564ffffffffff811680910361080557608082015260643561ffff81168091036108055760a08201526084356001600160a01b038116938482036108055760c0830185905260a4356001600160a01b038116908190036108055760e084015260c4356001600160a01b03811692909190838303610805578361010086015260e4359160018060a01b038316958684036108055786610120820152610104356001600160601b03811680910361080557610140820152610124356001600160601b0381168091036108055761016082015261014435610180820152610164356001600160401b038116809103610805576101a08201526101a081526106766101c082610967565b519020957f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316906106ad61099c565b9160405160208101907f9a4814c901a87668b8eeef658ebd832abdf6367a17eb4b619fd3c32bf60d331382528a6040820152604081526106ee606082610967565b519020813b15610805575f9361071a6040519e8f958694859463197ff59b60e01b865260048601611408565b03915afa80156107fa576107e4575b87809950505061073761099c565b9150506040519461074786610938565b855260018060a01b031660208501526040840152606083015261079260018060a01b037f00000000000000000000000000000000000000000000000000000000000000001692611466565b9061079b6109b2565b92803b156107e05784928360649264ffffffffff60405197889687956377a39a3960e01b8752600487015260248601521660448401525af180156102b55761045b5750f35b8480fd5b9650965f6107f191610967565b5f958790610729565b6040513d5f823e3d90fd5b5f80fd5b63085de62560e01b5f5260045ffd5b634e487b7160e01b5f52601260045260245ffd5b631e03e2e760e31b5f5260045ffd5b346108055736600319016101c08112610805576080136108055760e036608319011261080557610164356001600160401b038111610805576060600319823603011261080557610184356001600160401b038111610805576108a190369060040161090b565b916101a435926001600160401b038411610805576108c66108d194369060040161090b565b939092600401610d3b565b005b34610805575f366003190112610805576020907f00000000000000000000000000000000000000000000000000000000000000008152f35b9181601f84011215610805578235916001600160401b038311610805576020838186019501011161080557565b608081019081106001600160401b0382111761095357604052565b634e487b7160e01b5f52604160045260245ffd5b90601f801991011681019081106001600160401b0382111761095357604052565b35906001600160a01b038216820361080557565b60a4356001600160a01b03811681036108055790565b60443564ffffffffff811681036108055790565b90816020910312610805575180151581036108055790565b6004356001600160a01b038116908190036108055781526024356001600160a01b038116908190036108055760208201526044356001600160a01b038116908190036108055760408201526064356001600160a01b03811691908290036108055760600152565b6060906001600160a01b03610a5982610988565b1683526001600160a01b03610a7060208301610988565b1660208401526001600160a01b03610a8a60408301610988565b1660408401526001600160a01b0390610aa4908301610988565b16910152565b359063ffffffff8216820361080557565b359064ffffffffff8216820361080557565b35906001600160601b038216820361080557565b60c0908035835263ffffffff610af960208301610aaa565b16602084015263ffffffff610b1060408301610aaa565b16604084015264ffffffffff610b2860608301610abb565b16606084015264ffffffffff610b4060808301610abb565b1660808401526001600160601b03610b5a60a08301610acd565b1660a08401520135908115158092036108055760c00152565b903590601e198136030182121561080557018035906001600160401b03821161080557602001918160051b3603831361080557565b51906001600160601b038216820361080557565b519063ffffffff8216820361080557565b519064ffffffffff8216820361080557565b908160e0910312610805576040519060e082018281106001600160401b0382111761095357604052610c1081610ba8565b8252610c1e60208201610bbc565b6020830152610c2f60408201610bbc565b6040830152610c4060608201610bcd565b6060830152610c5160808201610bcd565b608083015260a081015160048110156108055760a0830152610c759060c001610bbc565b60c082015290565b903590601e198136030182121561080557018035906001600160401b038211610805576020019160a082023603831361080557565b6001600160601b03610aa4608080938035865283610cd260208301610acd565b16602087015283610ce560408301610acd565b16604087015283610cf860608301610acd565b16606087015201610acd565b916020908281520191905f5b818110610d1d5750505090565b90919260a08082610d3060019488610cb2565b019401929101610d10565b93949093916084359060803660031901126108055760405194610d5d86610938565b600435966001600160a01b038816880361080557878752602435936001600160a01b03851685036108055760208801859052604435946001600160a01b03861686036108055760408901869052606435986001600160a01b038a168a0361080557808a6060610dcd930152611466565b8214806113dd575b8061137f575b15611202576020880198610def8a8a610c7d565b9c9050610dfb8d6114bb565b9b604051809e610e0c829f83610967565b808252610e18906114bb565b9060200190601f19013682375f809e5b511115610ec5578e8e610e478f8f8391610e4191610c7d565b90611442565b604051610e7f60208201927fd9b34b66bf8047a50da5d74659986e9de255a24f85c690bdf5fef3c8c17f6f1384526040830190610cb2565b60c08152610e8e60e082610967565b51902091511115610eb1578f9e8f9160206001938360051b01015201809e610e28565b634e487b7160e01b5f52603260045260245ffd5b8b9a9e8b6040939495969798999a9d9b9f50610f0792610ef4610ee88380610b73565b969093019e8f90610b73565b93604051958694602086019889916114d2565b90519092905f5b8181106113665750505090610f3493610f26926114d2565b03601f198101835282610967565b51902060405160208101917f6719b051196e889d11cda5fd31174d5840485c705cd42cc29c014016731f5b0b8352610f70604083016084610ae1565b6101208201526101208152610f8761014082610967565b519020996001600160a01b0382168203610805576001600160a01b03851685036108055760e4359664ffffffffff88169586890361080557888d91610fcb9561152b565b6001600160a01b038c16999096908a8d03610805576001600160a01b038416840361080557610ffc9387908e61152b565b6040516370a0823160e01b815260048101989098526001600160a01b037f000000000000000000000000000000000000000000000000000000000000000081169a50909790602090829060249082907f0000000000000000000000000000000000000000000000000000000000000000165afa9081156107fa575f91611334575b50604051632a6b56f960e11b81529761109a6004808b0190610a45565b6110a860848a016084610ae1565b8180821091180218610164880152602087610184815f8d5af19687156107fa575f97611313575b506101443592831594851598898603610805578590816112d5575b81611275575b60a43563ffffffff811681036108055761115a9c61111361111b92602099611752565b95508a610c7d565b9c906040519d8e97889763649152b360e11b895261113d60048a016004610a45565b608489015260a488015261014060c4880152610144870191610d04565b60e48501939093521515610104840152151561012483015203815f7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165af19586156107fa575f96611254575b50509261123f575b505061123b5760205f92608460405180958193634a1423e760e11b83526111e2600484016004610a45565b5af19182156107fa575f9261121a575b508115611211575b501561120257565b63128f103960e31b5f5260045ffd5b9050155f6111fa565b61123491925060203d6020116102ae576102a28183610967565b905f6111f2565b5050565b6112499250610b73565b905015155f806111b7565b61126e91965060203d6020116102ae576102a28183610967565b945f6111af565b9050602460e08d60405192838092631839a5a3851b82528a60048301525afa9081156107fa5763ffffffff9160c0915f916112b6575b5001511615906110f0565b6112cf915060e03d60e0116103685761035a8183610967565b5f6112ab565b90506112e18880610b73565b90506112ed8a8a610b73565b905081018091116112ff5715906110ea565b634e487b7160e01b5f52601160045260245ffd5b61132d91975060203d6020116102ae576102a28183610967565b955f6110cf565b90506020813d60201161135e575b8161134f60209383610967565b8101031261080557515f61107d565b3d9150611342565b8251855287955060209485019490920191600101610f0e565b506101043564ffffffffff81169081810361080557507f0000000000000000000000000000000000000000000000000000000000000000908181029181830414901517156112ff576312da83804201908142116112ff571115610ddb565b506001600160a01b038a16808b03610805576001600160a01b03871690818803610805571415610dd5565b9284926080959260018060a01b03168552602085015260606040850152816060850152848401375f828201840152601f01601f1916010190565b9190811015610eb15760a0020190565b356001600160601b03811681036108055790565b6040805182516001600160a01b039081166020808401918252850151821683850152928401518116606080840191909152909301519092166080808401919091528252906114b560a082610967565b51902090565b6001600160401b0381116109535760051b60200190565b91906001600160fb1b0381116108055760051b809282370190565b91908260809103126108055761150282610ba8565b9161150f60208201610ba8565b91611528606061152160408501610bcd565b9301610ba8565b90565b5f957f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031695919492939192863b1561080557604051633519bc4b60e21b81526001600160a01b03878116600483018190529087166024830181905264ffffffffff95909516604483015294905f816064818c5afa80156107fa5761173d575b507f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031691823b156117395760405163197ff59b60e01b8152938a93859390928492839261160b928c60048601611408565b03915afa801561172e57908791611715575b5050146116fd57604051630a991cb160e31b81526001600160a01b0392831660048201529116602482015290608090829060449082905afa9081156102b5578291839184916116c2575b5061167190611829565b156116845750506001600160601b031690565b6001600160601b03809116911603906001600160601b0382116116ae57506001600160601b031690565b634e487b7160e01b81526011600452602490fd5b905061167192506116eb915060803d6080116116f6575b6116e38183610967565b8101906114ed565b509192909190611667565b503d6116d9565b505050506fffffffffffffffffffffffffffffffff90565b8161171f91610967565b61172a57855f61161d565b8580fd5b6040513d89823e3d90fd5b8980fd5b61174a9199505f90610967565b5f975f6115b2565b9063ffffffff6040519160208301938452166040820152604081526114b5606082610967565b604051630a991cb160e31b81526001600160a01b038216600482015233602482015290608082806044810103817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa9182156107fa575f92611804575b506001600160a01b031633149081156117f6575090565b64ffffffffff915081161490565b61181e91925060803d6080116116f6576116e38183610967565b50915050905f6117df565b64ffffffffff166002017f0000000000000000000000000000000000000000000000000000000000000000027f0000000000000000000000000000000000000000000000000000000000000000014210159056",
}

// LeaseEscrow is an auto generated Go binding around an Ethereum contract.
type LeaseEscrow struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *LeaseEscrow) GetABI() abi.ABI {
	return c.abi
}

// NewLeaseEscrow creates a new instance of LeaseEscrow.
func NewLeaseEscrow() *LeaseEscrow {
	parsed, err := LeaseEscrowMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &LeaseEscrow{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *LeaseEscrow) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(uint32 slotSeconds, uint32 windowSeconds, address notary, address vault, address registry, address leases, address reserves) returns()
func (leaseEscrow *LeaseEscrow) PackConstructor(slotSeconds uint32, windowSeconds uint32, notary common.Address, vault common.Address, registry common.Address, leases common.Address, reserves common.Address) []byte {
	enc, err := leaseEscrow.abi.Pack("", slotSeconds, windowSeconds, notary, vault, registry, leases, reserves)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackSLOTSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb953a918.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function SLOT_SECONDS() view returns(uint256)
func (leaseEscrow *LeaseEscrow) PackSLOTSECONDS() []byte {
	enc, err := leaseEscrow.abi.Pack("SLOT_SECONDS")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSLOTSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb953a918.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function SLOT_SECONDS() view returns(uint256)
func (leaseEscrow *LeaseEscrow) TryPackSLOTSECONDS() ([]byte, error) {
	return leaseEscrow.abi.Pack("SLOT_SECONDS")
}

// UnpackSLOTSECONDS is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xb953a918.
//
// Solidity: function SLOT_SECONDS() view returns(uint256)
func (leaseEscrow *LeaseEscrow) UnpackSLOTSECONDS(data []byte) (*big.Int, error) {
	out, err := leaseEscrow.abi.Unpack("SLOT_SECONDS", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackWINDOWSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4646947d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function WINDOW_SECONDS() view returns(uint256)
func (leaseEscrow *LeaseEscrow) PackWINDOWSECONDS() []byte {
	enc, err := leaseEscrow.abi.Pack("WINDOW_SECONDS")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackWINDOWSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4646947d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function WINDOW_SECONDS() view returns(uint256)
func (leaseEscrow *LeaseEscrow) TryPackWINDOWSECONDS() ([]byte, error) {
	return leaseEscrow.abi.Pack("WINDOW_SECONDS")
}

// UnpackWINDOWSECONDS is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x4646947d.
//
// Solidity: function WINDOW_SECONDS() view returns(uint256)
func (leaseEscrow *LeaseEscrow) UnpackWINDOWSECONDS(data []byte) (*big.Int, error) {
	out, err := leaseEscrow.abi.Unpack("WINDOW_SECONDS", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackCancel is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5ad5fae5.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function cancel((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) holding, bytes cancellation) returns()
func (leaseEscrow *LeaseEscrow) PackCancel(holding Pact, cancellation []byte) []byte {
	enc, err := leaseEscrow.abi.Pack("cancel", holding, cancellation)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCancel is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x5ad5fae5.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function cancel((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) holding, bytes cancellation) returns()
func (leaseEscrow *LeaseEscrow) TryPackCancel(holding Pact, cancellation []byte) ([]byte, error) {
	return leaseEscrow.abi.Pack("cancel", holding, cancellation)
}

// PackClose is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf5abd933.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function close((address,address,address,address) sides, (bytes32,uint96,uint96,uint96,uint96)[] lines) returns()
func (leaseEscrow *LeaseEscrow) PackClose(sides Sides, lines []Line) []byte {
	enc, err := leaseEscrow.abi.Pack("close", sides, lines)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackClose is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf5abd933.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function close((address,address,address,address) sides, (bytes32,uint96,uint96,uint96,uint96)[] lines) returns()
func (leaseEscrow *LeaseEscrow) TryPackClose(sides Sides, lines []Line) ([]byte, error) {
	return leaseEscrow.abi.Pack("close", sides, lines)
}

// PackEnd is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x91020c25.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function end((address,address,address,address) sides) returns()
func (leaseEscrow *LeaseEscrow) PackEnd(sides Sides) []byte {
	enc, err := leaseEscrow.abi.Pack("end", sides)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackEnd is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x91020c25.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function end((address,address,address,address) sides) returns()
func (leaseEscrow *LeaseEscrow) TryPackEnd(sides Sides) ([]byte, error) {
	return leaseEscrow.abi.Pack("end", sides)
}

// PackRedeem is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x55684d71.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function redeem((address,address,address,address) sides, (bytes32,uint32,uint32,uint40,uint40,uint96,bool) balance, (bytes32[],(bytes32,uint96,uint96,uint96,uint96)[],bytes32[]) part, bytes byProvider, bytes byEdge) returns()
func (leaseEscrow *LeaseEscrow) PackRedeem(sides Sides, balance Balance, part LeaseEscrowPart, byProvider []byte, byEdge []byte) []byte {
	enc, err := leaseEscrow.abi.Pack("redeem", sides, balance, part, byProvider, byEdge)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRedeem is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x55684d71.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function redeem((address,address,address,address) sides, (bytes32,uint32,uint32,uint40,uint40,uint96,bool) balance, (bytes32[],(bytes32,uint96,uint96,uint96,uint96)[],bytes32[]) part, bytes byProvider, bytes byEdge) returns()
func (leaseEscrow *LeaseEscrow) TryPackRedeem(sides Sides, balance Balance, part LeaseEscrowPart, byProvider []byte, byEdge []byte) ([]byte, error) {
	return leaseEscrow.abi.Pack("redeem", sides, balance, part, byProvider, byEdge)
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (leaseEscrow *LeaseEscrow) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], leaseEscrow.abi.Errors["BadBalance"].ID.Bytes()[:4]) {
		return leaseEscrow.UnpackBadBalanceError(raw[4:])
	}
	if bytes.Equal(raw[:4], leaseEscrow.abi.Errors["NotAHolding"].ID.Bytes()[:4]) {
		return leaseEscrow.UnpackNotAHoldingError(raw[4:])
	}
	if bytes.Equal(raw[:4], leaseEscrow.abi.Errors["NotASide"].ID.Bytes()[:4]) {
		return leaseEscrow.UnpackNotASideError(raw[4:])
	}
	if bytes.Equal(raw[:4], leaseEscrow.abi.Errors["TooEarly"].ID.Bytes()[:4]) {
		return leaseEscrow.UnpackTooEarlyError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// LeaseEscrowBadBalance represents a BadBalance error raised by the LeaseEscrow contract.
type LeaseEscrowBadBalance struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadBalance()
func LeaseEscrowBadBalanceErrorID() common.Hash {
	return common.HexToHash("0x947881c8464bfb43261b8245dc2db62f0e7ac9def0c3f47f3c0d1ef89a20363e")
}

// UnpackBadBalanceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadBalance()
func (leaseEscrow *LeaseEscrow) UnpackBadBalanceError(raw []byte) (*LeaseEscrowBadBalance, error) {
	out := new(LeaseEscrowBadBalance)
	if err := leaseEscrow.abi.UnpackIntoInterface(out, "BadBalance", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// LeaseEscrowNotAHolding represents a NotAHolding error raised by the LeaseEscrow contract.
type LeaseEscrowNotAHolding struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotAHolding()
func LeaseEscrowNotAHoldingErrorID() common.Hash {
	return common.HexToHash("0xf01f17389caaf3c45620100402ad61e4ec605648fd20c86d98315a1b8e9d12c7")
}

// UnpackNotAHoldingError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotAHolding()
func (leaseEscrow *LeaseEscrow) UnpackNotAHoldingError(raw []byte) (*LeaseEscrowNotAHolding, error) {
	out := new(LeaseEscrowNotAHolding)
	if err := leaseEscrow.abi.UnpackIntoInterface(out, "NotAHolding", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// LeaseEscrowNotASide represents a NotASide error raised by the LeaseEscrow contract.
type LeaseEscrowNotASide struct {
	Caller common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotASide(address caller)
func LeaseEscrowNotASideErrorID() common.Hash {
	return common.HexToHash("0x8bf941b5b19b4b828ae5b8a8216bac541c0fcdf36f842eb3d385706e5eb98c3d")
}

// UnpackNotASideError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotASide(address caller)
func (leaseEscrow *LeaseEscrow) UnpackNotASideError(raw []byte) (*LeaseEscrowNotASide, error) {
	out := new(LeaseEscrowNotASide)
	if err := leaseEscrow.abi.UnpackIntoInterface(out, "NotASide", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// LeaseEscrowTooEarly represents a TooEarly error raised by the LeaseEscrow contract.
type LeaseEscrowTooEarly struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooEarly()
func LeaseEscrowTooEarlyErrorID() common.Hash {
	return common.HexToHash("0x085de625ed51bbce95c12627fc263453b8d214878d184bd1eaa2cc357a507a30")
}

// UnpackTooEarlyError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooEarly()
func (leaseEscrow *LeaseEscrow) UnpackTooEarlyError(raw []byte) (*LeaseEscrowTooEarly, error) {
	out := new(LeaseEscrowTooEarly)
	if err := leaseEscrow.abi.UnpackIntoInterface(out, "TooEarly", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// LeasesMetaData contains all meta data concerning the Leases contract.
var LeasesMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"slotSeconds\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"windowSeconds\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"escrow\",\"type\":\"address\"},{\"internalType\":\"contractReserves\",\"name\":\"reserves\",\"type\":\"address\"},{\"internalType\":\"contractLeasingPactBook\",\"name\":\"pactBook\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"SLOT_SECONDS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"WINDOW_SECONDS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"lease\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"holding\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"}],\"name\":\"cancel\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"pact\",\"type\":\"bytes32\"}],\"name\":\"covers\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"enumKind\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"uint16\",\"name\":\"seat\",\"type\":\"uint16\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pay\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"deposit\",\"type\":\"uint96\"},{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"size\",\"type\":\"uint64\"}],\"internalType\":\"structPact\",\"name\":\"pact\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"pactId\",\"type\":\"bytes32\"}],\"name\":\"draw\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"leased\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"}],\"internalType\":\"structSides\",\"name\":\"sides\",\"type\":\"tuple\"}],\"name\":\"end\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"}],\"internalType\":\"structSides\",\"name\":\"sides\",\"type\":\"tuple\"}],\"name\":\"finish\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"deleted\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"}],\"name\":\"leases\",\"outputs\":[{\"components\":[{\"internalType\":\"uint96\",\"name\":\"bond\",\"type\":\"uint96\"},{\"internalType\":\"uint32\",\"name\":\"number\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"serial\",\"type\":\"uint32\"},{\"internalType\":\"uint40\",\"name\":\"covered\",\"type\":\"uint40\"},{\"internalType\":\"uint40\",\"name\":\"lastSlot\",\"type\":\"uint40\"},{\"internalType\":\"enumLeases.Status\",\"name\":\"status\",\"type\":\"uint8\"},{\"internalType\":\"uint32\",\"name\":\"openPacts\",\"type\":\"uint32\"}],\"internalType\":\"structLeases.Lease\",\"name\":\"\",\"type\":\"tuple\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"enumKind\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"uint16\",\"name\":\"seat\",\"type\":\"uint16\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pay\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"deposit\",\"type\":\"uint96\"},{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"size\",\"type\":\"uint64\"}],\"internalType\":\"structPact\",\"name\":\"pact\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"pactId\",\"type\":\"bytes32\"},{\"internalType\":\"uint96\",\"name\":\"paid\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"returned\",\"type\":\"uint96\"}],\"name\":\"putBack\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"}],\"internalType\":\"structSides\",\"name\":\"sides\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"lease\",\"type\":\"bytes32\"},{\"internalType\":\"uint32\",\"name\":\"number\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"serial\",\"type\":\"uint32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"uint40\",\"name\":\"lastSlot\",\"type\":\"uint40\"},{\"internalType\":\"uint96\",\"name\":\"bond\",\"type\":\"uint96\"},{\"internalType\":\"bool\",\"name\":\"closing\",\"type\":\"bool\"}],\"internalType\":\"structBalance\",\"name\":\"balance\",\"type\":\"tuple\"},{\"internalType\":\"uint256\",\"name\":\"room\",\"type\":\"uint256\"}],\"name\":\"update\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"keep\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"holding\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"}],\"name\":\"HoldingCancelled\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"},{\"components\":[{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"}],\"indexed\":false,\"internalType\":\"structSides\",\"name\":\"sides\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"uint96\",\"name\":\"bond\",\"type\":\"uint96\"},{\"internalType\":\"uint32\",\"name\":\"number\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"serial\",\"type\":\"uint32\"},{\"internalType\":\"uint40\",\"name\":\"covered\",\"type\":\"uint40\"},{\"internalType\":\"uint40\",\"name\":\"lastSlot\",\"type\":\"uint40\"},{\"internalType\":\"enumLeases.Status\",\"name\":\"status\",\"type\":\"uint8\"},{\"internalType\":\"uint32\",\"name\":\"openPacts\",\"type\":\"uint32\"}],\"indexed\":false,\"internalType\":\"structLeases.Lease\",\"name\":\"lease\",\"type\":\"tuple\"}],\"name\":\"LeaseChanged\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"LeaseNotOpen\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotTheMarket\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"OldBalance\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"PactCancelled\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"PactCovered\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"PactSecured\",\"type\":\"error\"}]",
	ID:  "f833f0cc451331f6658d6b80b774dba29c",
	Bin: "0x6101203461013257601f61182638819003918201601f19168301916001600160401b038311848410176101365780849260a094604052833981010312610132576100488161014a565b906100556020820161014a565b604082015190926001600160a01b0382168203610132576060830151926001600160a01b03841684036101325760800151936001600160a01b03851685036101325763ffffffff8092166080521660a05260c05260e052610100526040516116ca908161015c823960805181818160de0152818161143c0152611600015260a0518181816109e80152611622015260c05181818161017a015281816104fa0152818161060a01526106d8015260e05181818161043301528181610ec201526112460152610100518181816103140152818161139101526115870152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffd5b519063ffffffff821682036101325756fe6080806040526004361015610012575f80fd5b5f905f3560e01c9081631839a5a314610a5b5750806319a448ce14610a0b5780634646947d146109d157806354d6adf2146106b057806377a39a39146105e257806391020c25146104e7578063942847ce14610167578063b29a45d114610101578063b953a918146100c65763ef6ec20c1461008c575f80fd5b346100bf5736600319016101a081126100c257610180136100bf5760206100b5610184356110ee565b6040519015158152f35b80fd5b5080fd5b50346100bf57806003193601126100bf5760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b50346100bf5760203660031901126100bf576020906004358152600182526040812090815490811515928361013e575b5050506040519015158152f35b64ffffffffff80939450600160409392015416938152808552205460a01c1610155f8080610131565b34610394576080366003190112610394577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031633036104d8576101b96101b436611075565b61167e565b805f525f60205260405f2090815460ff8160f01c1660048110156104c4571515806104b5575b156104a657600183019063ffffffff825416159283610400575b50826103ac575b5061020a36611075565b908354906001600160601b03821691825f03955f84125f88128116905f891390151617610398576bffffffffffffffffffffffff19821690557fbcc2f19b92a153a99f8ecb86ebe0a09db54ad7cbcd697893fe20e82cc2da7be7906101609063ffffffff6102778761167e565b946102dc60405193610289858b610c43565b5f608086810191909152606082901c851660a0808801919091529082901c851660c087015281901c64ffffffffff90811660e087015260c882901c1661010086015261012085019060f01c60ff16610b84565b5416610140820152a26102f7575b6020826040519015158152f35b60408101516060909101516001600160a01b0391821691908116907f000000000000000000000000000000000000000000000000000000000000000016803b15610394575f928360849260405197889586946311c5197d60e01b86526004860152602485015280604485015260648401525af191821561038957602092156102ea575f61038391610bf1565b5f6102ea565b6040513d5f823e3d90fd5b5f80fd5b634e487b7160e01b5f52601160045260245ffd5b63ffffffff60019160601c160163ffffffff81116103985783547fff000000000000ffffffffff0000000000000000ffffffffffffffffffffffff1660609190911b63ffffffff60601b1617835583610200565b81935063ffffffff6104169260601c16906116a4565b604051637dd2b7a960e11b815260048101919091526020816024817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa908115610389575f91610474575b501591846101f9565b90506020813d60201161049e575b8161048f60209383610bf1565b8101031261039457518461046b565b3d9150610482565b63097ff9c760e01b5f5260045ffd5b506104bf83611648565b6101df565b634e487b7160e01b5f52602160045260245ffd5b636d9b353b60e01b5f5260045ffd5b34610394576080366003190112610394577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031633036104d8576105346101b436611075565b5f525f60205260405f2060ff815460f01c1660048110156104c4576001036104a65764ffffffffff815460c81c1690600164ffffffffff61057361143a565b16019164ffffffffff831161039857815464ffffffffff60c81b191664ffffffffff93909316808218918111919091021860c81b64ffffffffff60c81b169190911781556105e0906105c6600282611051565b6001600160601b03815416906105db36611075565b611481565b005b346103945760603660031901126103945760243560443564ffffffffff8116809103610394577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031633036104d8576004355f525f60205260ff60405f205460f01c1660048110156104c4576106a157816040917f3b0cf78f8111d8ca309de7aa02ed747223b8240f670eef1fa34018fc91b74908935f526002602052825f20600160ff1982541617905582519182526020820152a1005b638f2f54bb60e01b5f5260045ffd5b346103945736600319016101808112610394576080136103945760e0366083190112610394577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031633036104d8576084355f525f60205260405f20805460ff8160f01c169060a43563ffffffff811690818103610394575063ffffffff8260601c1614806109b3575b8061096a575b80610941575b156109325761075a611015565b64ffffffffff60a01b61076b611028565b60a01b169063ffffffff60801b9060801b169168ffffffffffffffffff60801b191617179081835560048110156104c4578015908115610907575b506108a6575b5061014435801515810361039457610838575b6107c881611648565b15801561082b5761012435916001600160601b0383169283810361039457506001600160601b0381541690610164358201809211610398576001600160601b0382858161082395602098109118021816905b6105db36611075565b604051908152f35b6108236020925f9061081a565b64ffffffffff815460c81c16600164ffffffffff61085461143a565b160164ffffffffff811161039857825464ffffffffff60c81b191664ffffffffff919091168083189281119290920290911860c81b64ffffffffff60c81b161781556108a1600382611051565b6107bf565b64ffffffffff806108f09260c81c16816108be61103c565b855464ffffffffff60c81b19169116828118928110929092029091189190911660c81b64ffffffffff60c81b16178255565b805460ff60f01b1916600160f01b178155816107ac565b600191501480610918575b836107a6565b5061092c64ffffffffff8260c81c166115f4565b15610912565b6362eaeac960e11b5f5260045ffd5b5060048210156104c4578115158061074d575061096461095f61103c565b6115f4565b1561074d565b5060048210156104c4576003820361099757610984611015565b63ffffffff808360801c16911614610747565b61099f611015565b63ffffffff808360801c1691161015610747565b506109bc611028565b64ffffffffff808360a01c1691161015610741565b34610394575f3660031901126103945760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b346103945736600319016101e081126103945761018013610394576101a4356001600160601b0381168103610394576101c4356001600160601b0381168103610394576105e09161018435610da0565b346103945760203660031901126103945760c081610a795f93610ba5565b8281528260208201528260408201528260608201528260808201528260a082015201526004355f525f60205260405f20604051610ab581610ba5565b81546001600160601b03811682526020820163ffffffff8260601c168152604083019363ffffffff8360801c168552606084019264ffffffffff8160a01c16845260ff608086019164ffffffffff8160c81c16835260f01c169560a086019160048810156104c45764ffffffffff63ffffffff9687829481806001610b7b9a60e09f8b520154169960c08d019a8b526001600160601b036040519d51168d52511660208c0152511660408a015251166060880152511660808601525160a0850190610b84565b511660c0820152f35b9060048210156104c45752565b35906001600160601b038216820361039457565b60e0810190811067ffffffffffffffff821117610bc157604052565b634e487b7160e01b5f52604160045260245ffd5b6080810190811067ffffffffffffffff821117610bc157604052565b90601f8019910116810190811067ffffffffffffffff821117610bc157604052565b91908260409103126103945781516001600160601b03811681036103945760209092015180151581036103945790565b80516001600160a01b03908116835260208083015182169084015260408083015182169084015260609182015116910152565b35906001600160a01b038216820361039457565b8035600281101561039457825260208101356020830152604081013564ffffffffff811680910361039457604083015260608101359061ffff8216809203610394576060830191909152610160906001600160a01b03610cec60808301610c76565b1660808401526001600160a01b03610d0660a08301610c76565b1660a08401526001600160a01b03610d2060c08301610c76565b1660c08401526001600160a01b03610d3a60e08301610c76565b1660e08401526001600160601b03610d556101008301610b91565b166101008401526001600160601b03610d716101208301610b91565b1661012084015261014081013561014084015201359067ffffffffffffffff8216809203610394576101600152565b919091610dad600461136c565b93919490835f52600160205260405f209360405190610dcb82610bd5565b600186549687845201549564ffffffffff871660208401526001600160601b0360606040850194828a60281c168652019760881c1687521561100b575f5260016020525f6001604082208281550155600186019063ffffffff825416918215610398576001600160601b038092819263ffffffff610e73965f19011663ffffffff1982541617905551169416938481039081111502169163ffffffff875460601c16906116a4565b60405163f308f04760e01b81529290610e8f6004850189610c43565b6084840152610ea260a484016004610c8a565b61022483018290526001610244840152610264830152604082610284815f7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165af1918215610389575f92610fd8575b5081610fce575b50610f6b575b6001600160601b0380808554169351169116908180821091180218816001600160601b0303906001600160601b038211610398576001600160601b038092169081808210911802181601906001600160601b03821161039857610f6992611481565b565b64ffffffffff835460c81c165f1964ffffffffff610f8761143a565b160164ffffffffff811161039857845464ffffffffff60c81b191664ffffffffff919091168083189281109290920290911860c81b64ffffffffff60c81b16178355610f07565b905015155f610f01565b610ffb91925060403d604011611004575b610ff38183610bf1565b810190610c13565b9050905f610efa565b503d610fe9565b5050505050505050565b60c43563ffffffff811681036103945790565b60e43564ffffffffff811681036103945790565b6101043564ffffffffff811681036103945790565b9060048110156104c457815460ff60f01b191660f09190911b60ff60f01b16179055565b6080906003190112610394576040519061108e82610bd5565b816004356001600160a01b03811681036103945781526024356001600160a01b03811681036103945760208201526044356001600160a01b0381168103610394576040820152606435906001600160a01b03821682036103945760600152565b6110f8600461136c565b906044359364ffffffffff85169485810361039457835464ffffffffff8160a01c1687111561134957825f52600260205260ff60405f20541661133a5760f01c60ff1660048110156104c45715611330576001840163ffffffff81541663ffffffff811461039857600163ffffffff91011663ffffffff198254161790556001600160601b0384541693610124356001600160601b038116808203610394576001600160601b0391508087108188180218168095036001600160601b03811161039857816111cf63ffffffff926111da948a611481565b5460601c16846116a4565b61010435906001600160601b03821691828103610394575060405163f308f04760e01b81529661120e906004890190610c43565b608487015261122160a487016004610c8a565b6102248601525f6102448601525f610264860152604085610284815f60018060a01b037f0000000000000000000000000000000000000000000000000000000000000000165af1948515610389575f95611300575b505060405164ffffffffff926001929061128f83610bd5565b8252602082019687526001600160601b036040830196168652606082019485525f528160205260405f20905181550193511670ffffffffffffffffffffffff00000000008454935160281b16916001600160601b0360881b905160881b169262ffffff60e81b161717179055600190565b64ffffffffff939195509161132560019360403d60401161100457610ff38183610bf1565b509591935091611276565b5050505050505f90565b633637de8160e21b5f5260045ffd5b630cb889fb60e11b5f5260045ffd5b356001600160a01b03811681036103945790565b905f606060405161137c81610bd5565b828152602081018390526040810183905201527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031633036104d8576113cb60808301611358565b916113d860a08201611358565b906113f160e06113ea60c08401611358565b9201611358565b91604051946113ff86610bd5565b6001600160a01b0390811686529081166020860152908116604085015216606083015261142b8261167e565b90815f525f60205260405f2090565b7f0000000000000000000000000000000000000000000000000000000000000000801561146d57420464ffffffffff1690565b634e487b7160e01b5f52601260045260245ffd5b90916001600160601b0316918054926001600160601b03841691828203945f84128387128116908488139015161761039857610160837fbcc2f19b92a153a99f8ecb86ebe0a09db54ad7cbcd697893fe20e82cc2da7be7926001600160601b0319161780845563ffffffff60016114f78961167e565b9561155760405194611509868d610c43565b896080870152848160601c1660a0870152848160801c1660c087015264ffffffffff8160a01c1660e087015264ffffffffff8160c81c1661010087015260ff61012087019160f01c16610b84565b015416610140820152a20361156a575050565b60408101516060909101516001600160a01b0391821691908116907f000000000000000000000000000000000000000000000000000000000000000016803b15610394575f928360849260405196879586946311c5197d60e01b86526004860152602485015280604485015260648401525af18015610389576115ea5750565b5f610f6991610bf1565b64ffffffffff166002017f0000000000000000000000000000000000000000000000000000000000000000027f00000000000000000000000000000000000000000000000000000000000000000142101590565b5460ff8160f01c1660048110156104c457600314908115611667575090565b61167b915060c81c64ffffffffff166115f4565b90565b60405161168f602082018093610c43565b6080815261169e60a082610bf1565b51902090565b9063ffffffff60405191602083019384521660408201526040815261169e606082610bf156",
}

// Leases is an auto generated Go binding around an Ethereum contract.
type Leases struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *Leases) GetABI() abi.ABI {
	return c.abi
}

// NewLeases creates a new instance of Leases.
func NewLeases() *Leases {
	parsed, err := LeasesMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &Leases{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *Leases) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(uint32 slotSeconds, uint32 windowSeconds, address escrow, address reserves, address pactBook) returns()
func (leases *Leases) PackConstructor(slotSeconds uint32, windowSeconds uint32, escrow common.Address, reserves common.Address, pactBook common.Address) []byte {
	enc, err := leases.abi.Pack("", slotSeconds, windowSeconds, escrow, reserves, pactBook)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackSLOTSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb953a918.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function SLOT_SECONDS() view returns(uint256)
func (leases *Leases) PackSLOTSECONDS() []byte {
	enc, err := leases.abi.Pack("SLOT_SECONDS")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSLOTSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb953a918.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function SLOT_SECONDS() view returns(uint256)
func (leases *Leases) TryPackSLOTSECONDS() ([]byte, error) {
	return leases.abi.Pack("SLOT_SECONDS")
}

// UnpackSLOTSECONDS is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xb953a918.
//
// Solidity: function SLOT_SECONDS() view returns(uint256)
func (leases *Leases) UnpackSLOTSECONDS(data []byte) (*big.Int, error) {
	out, err := leases.abi.Unpack("SLOT_SECONDS", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackWINDOWSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4646947d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function WINDOW_SECONDS() view returns(uint256)
func (leases *Leases) PackWINDOWSECONDS() []byte {
	enc, err := leases.abi.Pack("WINDOW_SECONDS")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackWINDOWSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4646947d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function WINDOW_SECONDS() view returns(uint256)
func (leases *Leases) TryPackWINDOWSECONDS() ([]byte, error) {
	return leases.abi.Pack("WINDOW_SECONDS")
}

// UnpackWINDOWSECONDS is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x4646947d.
//
// Solidity: function WINDOW_SECONDS() view returns(uint256)
func (leases *Leases) UnpackWINDOWSECONDS(data []byte) (*big.Int, error) {
	out, err := leases.abi.Unpack("WINDOW_SECONDS", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackCancel is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x77a39a39.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function cancel(bytes32 lease, bytes32 holding, uint40 slot) returns()
func (leases *Leases) PackCancel(lease [32]byte, holding [32]byte, slot *big.Int) []byte {
	enc, err := leases.abi.Pack("cancel", lease, holding, slot)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCancel is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x77a39a39.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function cancel(bytes32 lease, bytes32 holding, uint40 slot) returns()
func (leases *Leases) TryPackCancel(lease [32]byte, holding [32]byte, slot *big.Int) ([]byte, error) {
	return leases.abi.Pack("cancel", lease, holding, slot)
}

// PackCovers is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb29a45d1.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function covers(bytes32 pact) view returns(bool)
func (leases *Leases) PackCovers(pact [32]byte) []byte {
	enc, err := leases.abi.Pack("covers", pact)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCovers is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb29a45d1.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function covers(bytes32 pact) view returns(bool)
func (leases *Leases) TryPackCovers(pact [32]byte) ([]byte, error) {
	return leases.abi.Pack("covers", pact)
}

// UnpackCovers is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xb29a45d1.
//
// Solidity: function covers(bytes32 pact) view returns(bool)
func (leases *Leases) UnpackCovers(data []byte) (bool, error) {
	out, err := leases.abi.Unpack("covers", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackDraw is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xef6ec20c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function draw((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) pact, bytes32 pactId) returns(bool leased)
func (leases *Leases) PackDraw(pact Pact, pactId [32]byte) []byte {
	enc, err := leases.abi.Pack("draw", pact, pactId)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackDraw is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xef6ec20c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function draw((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) pact, bytes32 pactId) returns(bool leased)
func (leases *Leases) TryPackDraw(pact Pact, pactId [32]byte) ([]byte, error) {
	return leases.abi.Pack("draw", pact, pactId)
}

// UnpackDraw is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xef6ec20c.
//
// Solidity: function draw((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) pact, bytes32 pactId) returns(bool leased)
func (leases *Leases) UnpackDraw(data []byte) (bool, error) {
	out, err := leases.abi.Unpack("draw", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackEnd is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x91020c25.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function end((address,address,address,address) sides) returns()
func (leases *Leases) PackEnd(sides Sides) []byte {
	enc, err := leases.abi.Pack("end", sides)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackEnd is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x91020c25.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function end((address,address,address,address) sides) returns()
func (leases *Leases) TryPackEnd(sides Sides) ([]byte, error) {
	return leases.abi.Pack("end", sides)
}

// PackFinish is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x942847ce.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function finish((address,address,address,address) sides) returns(bool deleted)
func (leases *Leases) PackFinish(sides Sides) []byte {
	enc, err := leases.abi.Pack("finish", sides)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackFinish is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x942847ce.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function finish((address,address,address,address) sides) returns(bool deleted)
func (leases *Leases) TryPackFinish(sides Sides) ([]byte, error) {
	return leases.abi.Pack("finish", sides)
}

// UnpackFinish is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x942847ce.
//
// Solidity: function finish((address,address,address,address) sides) returns(bool deleted)
func (leases *Leases) UnpackFinish(data []byte) (bool, error) {
	out, err := leases.abi.Unpack("finish", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackLeases is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x1839a5a3.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function leases(bytes32 id) view returns((uint96,uint32,uint32,uint40,uint40,uint8,uint32))
func (leases *Leases) PackLeases(id [32]byte) []byte {
	enc, err := leases.abi.Pack("leases", id)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackLeases is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x1839a5a3.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function leases(bytes32 id) view returns((uint96,uint32,uint32,uint40,uint40,uint8,uint32))
func (leases *Leases) TryPackLeases(id [32]byte) ([]byte, error) {
	return leases.abi.Pack("leases", id)
}

// UnpackLeases is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x1839a5a3.
//
// Solidity: function leases(bytes32 id) view returns((uint96,uint32,uint32,uint40,uint40,uint8,uint32))
func (leases *Leases) UnpackLeases(data []byte) (LeasesLease, error) {
	out, err := leases.abi.Unpack("leases", data)
	if err != nil {
		return *new(LeasesLease), err
	}
	out0 := *abi.ConvertType(out[0], new(LeasesLease)).(*LeasesLease)
	return out0, nil
}

// PackPutBack is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x19a448ce.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function putBack((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) pact, bytes32 pactId, uint96 paid, uint96 returned) returns()
func (leases *Leases) PackPutBack(pact Pact, pactId [32]byte, paid *big.Int, returned *big.Int) []byte {
	enc, err := leases.abi.Pack("putBack", pact, pactId, paid, returned)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPutBack is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x19a448ce.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function putBack((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) pact, bytes32 pactId, uint96 paid, uint96 returned) returns()
func (leases *Leases) TryPackPutBack(pact Pact, pactId [32]byte, paid *big.Int, returned *big.Int) ([]byte, error) {
	return leases.abi.Pack("putBack", pact, pactId, paid, returned)
}

// PackUpdate is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x54d6adf2.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function update((address,address,address,address) sides, (bytes32,uint32,uint32,uint40,uint40,uint96,bool) balance, uint256 room) returns(bool keep)
func (leases *Leases) PackUpdate(sides Sides, balance Balance, room *big.Int) []byte {
	enc, err := leases.abi.Pack("update", sides, balance, room)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackUpdate is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x54d6adf2.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function update((address,address,address,address) sides, (bytes32,uint32,uint32,uint40,uint40,uint96,bool) balance, uint256 room) returns(bool keep)
func (leases *Leases) TryPackUpdate(sides Sides, balance Balance, room *big.Int) ([]byte, error) {
	return leases.abi.Pack("update", sides, balance, room)
}

// UnpackUpdate is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x54d6adf2.
//
// Solidity: function update((address,address,address,address) sides, (bytes32,uint32,uint32,uint40,uint40,uint96,bool) balance, uint256 room) returns(bool keep)
func (leases *Leases) UnpackUpdate(data []byte) (bool, error) {
	out, err := leases.abi.Unpack("update", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// LeasesHoldingCancelled represents a HoldingCancelled event raised by the Leases contract.
type LeasesHoldingCancelled struct {
	Holding [32]byte
	Slot    *big.Int
	Raw     *types.Log // Blockchain specific contextual infos
}

const LeasesHoldingCancelledEventName = "HoldingCancelled"

// ContractEventName returns the user-defined event name.
func (LeasesHoldingCancelled) ContractEventName() string {
	return LeasesHoldingCancelledEventName
}

// UnpackHoldingCancelledEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event HoldingCancelled(bytes32 holding, uint40 slot)
func (leases *Leases) UnpackHoldingCancelledEvent(log *types.Log) (*LeasesHoldingCancelled, error) {
	event := "HoldingCancelled"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != leases.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(LeasesHoldingCancelled)
	if len(log.Data) > 0 {
		if err := leases.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range leases.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// LeasesLeaseChanged represents a LeaseChanged event raised by the Leases contract.
type LeasesLeaseChanged struct {
	Id    [32]byte
	Sides Sides
	Lease LeasesLease
	Raw   *types.Log // Blockchain specific contextual infos
}

const LeasesLeaseChangedEventName = "LeaseChanged"

// ContractEventName returns the user-defined event name.
func (LeasesLeaseChanged) ContractEventName() string {
	return LeasesLeaseChangedEventName
}

// UnpackLeaseChangedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event LeaseChanged(bytes32 indexed id, (address,address,address,address) sides, (uint96,uint32,uint32,uint40,uint40,uint8,uint32) lease)
func (leases *Leases) UnpackLeaseChangedEvent(log *types.Log) (*LeasesLeaseChanged, error) {
	event := "LeaseChanged"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != leases.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(LeasesLeaseChanged)
	if len(log.Data) > 0 {
		if err := leases.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range leases.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (leases *Leases) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], leases.abi.Errors["LeaseNotOpen"].ID.Bytes()[:4]) {
		return leases.UnpackLeaseNotOpenError(raw[4:])
	}
	if bytes.Equal(raw[:4], leases.abi.Errors["NotTheMarket"].ID.Bytes()[:4]) {
		return leases.UnpackNotTheMarketError(raw[4:])
	}
	if bytes.Equal(raw[:4], leases.abi.Errors["OldBalance"].ID.Bytes()[:4]) {
		return leases.UnpackOldBalanceError(raw[4:])
	}
	if bytes.Equal(raw[:4], leases.abi.Errors["PactCancelled"].ID.Bytes()[:4]) {
		return leases.UnpackPactCancelledError(raw[4:])
	}
	if bytes.Equal(raw[:4], leases.abi.Errors["PactCovered"].ID.Bytes()[:4]) {
		return leases.UnpackPactCoveredError(raw[4:])
	}
	if bytes.Equal(raw[:4], leases.abi.Errors["PactSecured"].ID.Bytes()[:4]) {
		return leases.UnpackPactSecuredError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// LeasesLeaseNotOpen represents a LeaseNotOpen error raised by the Leases contract.
type LeasesLeaseNotOpen struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error LeaseNotOpen()
func LeasesLeaseNotOpenErrorID() common.Hash {
	return common.HexToHash("0x097ff9c720bbd648e54313c8016f0642e8a2eebc01cdbd645c7cb1156fe0e365")
}

// UnpackLeaseNotOpenError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error LeaseNotOpen()
func (leases *Leases) UnpackLeaseNotOpenError(raw []byte) (*LeasesLeaseNotOpen, error) {
	out := new(LeasesLeaseNotOpen)
	if err := leases.abi.UnpackIntoInterface(out, "LeaseNotOpen", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// LeasesNotTheMarket represents a NotTheMarket error raised by the Leases contract.
type LeasesNotTheMarket struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotTheMarket()
func LeasesNotTheMarketErrorID() common.Hash {
	return common.HexToHash("0x6d9b353bc9f4539ece81bcb94ad4983fa61d399edf107cee91d9734e95e5387e")
}

// UnpackNotTheMarketError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotTheMarket()
func (leases *Leases) UnpackNotTheMarketError(raw []byte) (*LeasesNotTheMarket, error) {
	out := new(LeasesNotTheMarket)
	if err := leases.abi.UnpackIntoInterface(out, "NotTheMarket", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// LeasesOldBalance represents a OldBalance error raised by the Leases contract.
type LeasesOldBalance struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error OldBalance()
func LeasesOldBalanceErrorID() common.Hash {
	return common.HexToHash("0xc5d5d592607b05a77311c8f3fd46989f1d6027daa8b79047fee39a6081c2ac80")
}

// UnpackOldBalanceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error OldBalance()
func (leases *Leases) UnpackOldBalanceError(raw []byte) (*LeasesOldBalance, error) {
	out := new(LeasesOldBalance)
	if err := leases.abi.UnpackIntoInterface(out, "OldBalance", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// LeasesPactCancelled represents a PactCancelled error raised by the Leases contract.
type LeasesPactCancelled struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error PactCancelled()
func LeasesPactCancelledErrorID() common.Hash {
	return common.HexToHash("0xd8df7a043252ed3798fd50bd1495a70913add2d41976dc0ad85360b003de1d80")
}

// UnpackPactCancelledError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error PactCancelled()
func (leases *Leases) UnpackPactCancelledError(raw []byte) (*LeasesPactCancelled, error) {
	out := new(LeasesPactCancelled)
	if err := leases.abi.UnpackIntoInterface(out, "PactCancelled", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// LeasesPactCovered represents a PactCovered error raised by the Leases contract.
type LeasesPactCovered struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error PactCovered()
func LeasesPactCoveredErrorID() common.Hash {
	return common.HexToHash("0x197113f6b0cd20714a9ad842df99d5fd6cf51705251c49e7f927278268170f7e")
}

// UnpackPactCoveredError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error PactCovered()
func (leases *Leases) UnpackPactCoveredError(raw []byte) (*LeasesPactCovered, error) {
	out := new(LeasesPactCovered)
	if err := leases.abi.UnpackIntoInterface(out, "PactCovered", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// LeasesPactSecured represents a PactSecured error raised by the Leases contract.
type LeasesPactSecured struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error PactSecured()
func LeasesPactSecuredErrorID() common.Hash {
	return common.HexToHash("0x8f2f54bb6fd723a33c7143f5009c77fd2e82d72ddf160489cccf21b7ab94c217")
}

// UnpackPactSecuredError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error PactSecured()
func (leases *Leases) UnpackPactSecuredError(raw []byte) (*LeasesPactSecured, error) {
	out := new(LeasesPactSecured)
	if err := leases.abi.UnpackIntoInterface(out, "PactSecured", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// LeasingPactBookMetaData contains all meta data concerning the LeasingPactBook contract.
var LeasingPactBookMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"slotSeconds\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"windowSeconds\",\"type\":\"uint32\"},{\"internalType\":\"contractNotary\",\"name\":\"notary\",\"type\":\"address\"},{\"internalType\":\"contractVault\",\"name\":\"vault\",\"type\":\"address\"},{\"internalType\":\"contractRegistry\",\"name\":\"registry\",\"type\":\"address\"},{\"internalType\":\"contractOrderBook\",\"name\":\"orderBook\",\"type\":\"address\"},{\"internalType\":\"contractPerformance\",\"name\":\"performance\",\"type\":\"address\"},{\"internalType\":\"address[2]\",\"name\":\"escrows\",\"type\":\"address[2]\"},{\"internalType\":\"contractLeases\",\"name\":\"leases\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"reserves\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"LEASES\",\"outputs\":[{\"internalType\":\"contractLeases\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"RESERVES\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"SLOT_SECONDS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"WINDOW_SECONDS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"agent\",\"type\":\"address\"},{\"internalType\":\"int256\",\"name\":\"spent\",\"type\":\"int256\"},{\"internalType\":\"int256\",\"name\":\"locked\",\"type\":\"int256\"}],\"name\":\"account\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"enumKind\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"uint16\",\"name\":\"seat\",\"type\":\"uint16\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pay\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"deposit\",\"type\":\"uint96\"},{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"size\",\"type\":\"uint64\"}],\"internalType\":\"structPact\",\"name\":\"pact\",\"type\":\"tuple\"},{\"internalType\":\"uint96\",\"name\":\"paid\",\"type\":\"uint96\"},{\"internalType\":\"bool\",\"name\":\"forfeit\",\"type\":\"bool\"}],\"name\":\"close\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"enumKind\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"uint16\",\"name\":\"seat\",\"type\":\"uint16\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pay\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"deposit\",\"type\":\"uint96\"},{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"size\",\"type\":\"uint64\"}],\"internalType\":\"structPact\",\"name\":\"pact\",\"type\":\"tuple\"},{\"internalType\":\"uint96\",\"name\":\"paid\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"spared\",\"type\":\"uint96\"}],\"name\":\"closeShort\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"enumKind\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"uint16\",\"name\":\"seat\",\"type\":\"uint16\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pay\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"deposit\",\"type\":\"uint96\"},{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"size\",\"type\":\"uint64\"}],\"internalType\":\"structPact\",\"name\":\"pact\",\"type\":\"tuple\"}],\"name\":\"dismiss\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"}],\"name\":\"holders\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"count\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"}],\"name\":\"holds\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"pact\",\"type\":\"bytes32\"}],\"name\":\"isOpen\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"enumKind\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"uint16\",\"name\":\"seat\",\"type\":\"uint16\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pay\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"deposit\",\"type\":\"uint96\"},{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"size\",\"type\":\"uint64\"}],\"internalType\":\"structPact\",\"name\":\"pact\",\"type\":\"tuple\"},{\"internalType\":\"bytes\",\"name\":\"registration\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"commitment\",\"type\":\"bytes\"}],\"name\":\"register\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint96\",\"name\":\"amount\",\"type\":\"uint96\"}],\"name\":\"DepositSpared\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint96\",\"name\":\"paid\",\"type\":\"uint96\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"forfeited\",\"type\":\"bool\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"restored\",\"type\":\"bool\"}],\"name\":\"PactClosed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"},{\"components\":[{\"internalType\":\"enumKind\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"uint16\",\"name\":\"seat\",\"type\":\"uint16\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pay\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"deposit\",\"type\":\"uint96\"},{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"size\",\"type\":\"uint64\"}],\"indexed\":false,\"internalType\":\"structPact\",\"name\":\"pact\",\"type\":\"tuple\"}],\"name\":\"PactRegistered\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"NotCovered\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotTheMarket\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"PactNotOpen\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"SlotTaken\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooLate\",\"type\":\"error\"}]",
	ID:  "529f5fa120490fb3fc476e70347ad18fad",
	Bin: "0x6101e06040523461025c57604051611d3b3881900390601f8201601f19168301906001600160401b0382118483101761027857829160405283398101906101608183031261025c576100508161028c565b61005c6020830161028c565b60408301519093906001600160a01b038116810361025c5760608401516001600160a01b038116810361025c5760808501516001600160a01b038116810361025c5760a0860151916001600160a01b038316830361025c5760c0870151936001600160a01b038516850361025c578560ff8901121561025c5760408051969087016001600160401b0381118882101761027857604052866101208a0191821161025c5760e08a01905b82821061026057505051976001600160a01b038916890361025c5761013261014063ffffffff920161029d565b8751602090980151988216608052991660a05260c05260e0526101005261012052610140526001600160a01b039081166101605216610180526101a0526101c052604051611a8990816102b282396080518181816101160152610638015260a0518181816101380152611055015260c0518161016e015260e05181818161047701528181610a3e0152818161116a01526111e3015261010051818181610324015281816109b701528181610c670152818161126f01526112ff015261012051818181610415015281816106990152610da701526101405181610b150152610160518161191a0152610180518161194d01526101a0518181816102a20152818161082801528181610e9a0152818161110a01526113f301526101c0518181816113b001526114340152f35b5f80fd5b6020809161026d8461029d565b815201910190610105565b634e487b7160e01b5f52604160045260245ffd5b519063ffffffff8216820361025c57565b51906001600160a01b038216820361025c5756fe6080806040526004361015610012575f80fd5b5f905f3560e01c9081630922f9c514611422575080630b231e43146113de57806311c5197d146110c157806323e1d9bd146110785780634646947d1461103d578063478b42ab14610fc55780636c6b105714610e855780637c35be7a14610e57578063a466f48014610790578063b2c8607c1461065b578063b953a918146106205763fb82625c146100a2575f80fd5b3461050d5736600319016101c081126105e1576101801361050d576101843567ffffffffffffffff81116105e1576100de9036906004016114b6565b6101a43567ffffffffffffffff81116105fe576100ff9036906004016114b6565b919064ffffffffff61010f611597565b60029116017f0000000000000000000000000000000000000000000000000000000000000000027f000000000000000000000000000000000000000000000000000000000000000001421015610611579084929161016b611971565b947f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169261019f6115ab565b90843b1561060d5760405163197ff59b60e01b8152928792849283926101ca928c90600486016115ed565b0381865afa9081156106025785916105e9575b50506101e76115c1565b91803b156105e5578585936102126040519687958694859463197ff59b60e01b8652600486016115ed565b03915afa8015610510576105cc575b5061023d90506001600160a01b036102376115d7565b166119ae565b156105755760643561ffff81168091036105c85761026090600160a01b176119ae565b81835260208390526040808420805460ff1916600117905551633bdbb08360e21b81529061029060048301611648565b61018482018390526020826101a481877f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165af19182156105bd57849261058c575b508115610584575b5015610575577fedc6df507974edb7e0b4bc5f1babd81141f9f5d4dda3f03ff175e6d8f06d6f5c61018060405161031881611648565ba2806001600160a01b037f000000000000000000000000000000000000000000000000000000000000000081169060843590811681036105715761035a6115ab565b90610363611597565b9161010435916001600160601b038316830361054d57843b1561054d576103a086936040519586948594631ba1450760e21b86526004860161187b565b038183865af1908115610566578391610551575b50506103be6115d7565b6103c66115c1565b916103cf611597565b906103d8611568565b93813b1561054d5785809461040360405197889687958694631ba1450760e21b86526004860161187b565b03925af1801561051057610538575b507f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316803b15610535578180916101846040518094819363306ffb7560e01b835261046760048401611648565b5af1801561051057610520575b507f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03166104a76115d7565b6104af611568565b823b1561051b5760405163282d3fdf60e01b81526001600160a01b0390921660048301526001600160601b031660248201529082908290604490829084905af18015610510576104fc5750f35b81610506916114e4565b61050d5780f35b80fd5b6040513d84823e3d90fd5b505050fd5b8161052a916114e4565b61050d57805f610474565b50fd5b81610542916114e4565b61050d57805f610412565b8580fd5b8161055b916114e4565b61053557815f6103b4565b6040513d85823e3d90fd5b5050fd5b63c0a105b160e01b8252600482fd5b90505f6102e2565b6105af91925060203d6020116105b6575b6105a781836114e4565b81019061157f565b905f6102da565b503d61059d565b6040513d86823e3d90fd5b8280fd5b816105d6916114e4565b6105e157815f610221565b5080fd5b8480fd5b816105f3916114e4565b6105fe57835f6101dd565b8380fd5b6040513d87823e3d90fd5b8680fd5b63ecdd1c2960e01b8552600485fd5b503461050d578060031936011261050d5760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b503461050d57604036600319011261050d57600435610678611477565b604051630cb3e68560e41b81526004810183905290929182916020816024817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa8015610566578390610751575b61ffff915016805b6106e757602084604051908152f35b5f19810181811161073d5761070390600160a01b1786846118b3565b61072b575b8015610717575f1901806106d8565b634e487b7160e01b83526011600452602483fd5b925f1981146107175760010192610708565b634e487b7160e01b84526011600452602484fd5b506020813d602011610788575b8161076b602093836114e4565b810103126105c8575161ffff811681036105c85761ffff906106d0565b3d915061075e565b503461050d5736600319016101c081126105e1576101801361050d576107b461148b565b906101a4356001600160601b03811681036105e1576107d1611908565b9160019260405160208101905f516020611a695f395f51905f5282526107fb604082016004611757565b6101a0815261080c6101c0826114e4565b51902060405163b29a45d160e01b8152600481018290529091907f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031690602081602481855afa908115610b88578691610e38575b50610e15575b60405160208101905f516020611a695f395f51905f528252610894604082016004611757565b6101a081526108a56101c0826114e4565b519020918286528560205260ff60408720541615610e06578596838752866020526040872060ff198154169055610104356001600160601b0381168103610c02576108f1908790611a3b565b6001600160601b03811680159586159182610d66575b50610124356001600160601b0381168103610c1157606061096f6001600160601b0361095689857f105e5208c2a5d3ff4b60abbc994266539a740605ed5e1423e165d5a226f954e49650611a3b565b168d8b15610d57576001600160601b03905b1690611a5b565b9a8680610d45575b610d0c575b6001600160601b036040519116998a8252871515602083015215156040820152a2610c5d575b5060c435916001600160a01b038381169291907f000000000000000000000000000000000000000000000000000000000000000016838503610c2a5760e435906001600160a01b0382168203610c1157803b15610c1157828b91610a1e938360405180968195829463798614c560e01b84528d6004850161153e565b03925af1908115610c52578a91610c39575b50506001600160601b0316967f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031690610a718988611a5b565b823b15610c1157604051630357371d60e01b81526001600160a01b038716600482015260248101919091528a8160448183875af1908115610c2e578b91610c15575b505080610b93575b5050610b13575b5050803b156105e5578492836101e4926040519687958694630cd2246760e11b8652610af2600487016004611757565b6101848601526101a48501526101c48401525af18015610510576104fc5750f35b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169150813b1561060d578691602483926040519485938492635dfa302760e11b845260048401525af1908115610b8857869115610ac25781610b7d916114e4565b6105e557845f610ac2565b6040513d88823e3d90fd5b608435906001600160a01b0382168203610c1157823b15610c1157604051630357371d60e01b81526001600160a01b0392909216600483015260248201529089908290604490829084905af1908115610c0657899115610abb5781610bf7916114e4565b610c0257875f610abb565b8780fd5b6040513d8b823e3d90fd5b8a80fd5b81610c1f916114e4565b610c2a57895f610ab3565b8980fd5b6040513d8d823e3d90fd5b81610c43916114e4565b610c4e57885f610a30565b8880fd5b6040513d8c823e3d90fd5b6001600160a01b037f00000000000000000000000000000000000000000000000000000000000000008116916084359182168203610c2a5760a435926001600160a01b0384168403610c1157803b15610c1157610cd4938b80946040519687958694859363798614c560e01b85526004850161153e565b03925af1908115610d01578891610cec575b506109a2565b81610cf6916114e4565b61060d57865f610ce6565b6040513d8a823e3d90fd5b837f560d0c52fbd067c5a982ded48b390e36145fa047d151c9754c191c003f7cead860206040516001600160601b038c168152a261097c565b506001600160601b0388161515610977565b506001600160601b0387610968565b909650600435906002821015610c1157610d99604051926378941d2960e01b845260243560048501526024840190611627565b60448201526020816064818d7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165af1908115610c52578a91610de7575b50955f610907565b610e00915060203d6020116105b6576105a781836114e4565b5f610ddf565b6312d1a35360e31b8652600486fd5b9250509250610124356001600160601b03811681036105c857928293839261086e565b610e51915060203d6020116105b6576105a781836114e4565b5f610868565b503461050d57602036600319011261050d5760ff604060209260043581528084522054166040519015158152f35b503461050d5761018036600319011261050d577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031690610ecb611971565b6040519063b29a45d160e01b82526004820152602081602481865afa908115610510578291610fa6575b5015610f9757610f03611568565b918190829360405160208101905f516020611a695f395f51905f528252610f2e604082016004611757565b6101a08152610f3f6101c0826114e4565b5190209160405163b29a45d160e01b8152836004820152602081602481855afa908115610b88578691610e385750610e155760405160208101905f516020611a695f395f51905f528252610894604082016004611757565b63d85c1cd760e01b8152600490fd5b610fbf915060203d6020116105b6576105a781836114e4565b5f610ef5565b503461050d5736600319016101c081126105e1576101801361050d57610fe961148b565b906101a43580151581036105e157610fff611908565b801561103057815b90929060405160208101905f516020611a695f395f51905f5282526107fb604082016004611757565b611038611568565b611007565b503461050d578060031936011261050d5760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b503461050d57606036600319011261050d57611092611477565b6044356001600160a01b038116929083900361050d5760206110b784846004356118b3565b6040519015158152f35b503461139957608036600319011261139957600435906001600160a01b038216808303611399576024356001600160a01b038116939084810361139957606435926044359190337f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03161480156113ac575b1561139d575f83136112fd575b5084809650821261126d575b50508282136111e1575b828212611168575050f35b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169161119c9061151a565b823b1561051b57604051630357371d60e01b81526001600160a01b0392909216600483015260248201529082908290604490829084905af18015610510576104fc5750f35b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316803b1561051b5760405163282d3fdf60e01b81526001600160a01b0383166004820152602481018490529084908290604490829084905af19081156105bd578491611258575b505061115d565b81611262916114e4565b61057157825f611251565b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316916001600160601b03906112aa9061151a565b16823b1561054d576112d69286928360405180968195829463798614c560e01b84528a6004850161153e565b03925af19081156105bd5784911561115357816112f2916114e4565b61057157825f611153565b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031696873b156113995760845f92836040519a8b948593631ba1450760e21b8552600485015260248401528160448401526001600160601b03881660648401525af1801561138e57611378575b85611147565b9350935f611385916114e4565b5f928490611372565b6040513d5f823e3d90fd5b5f80fd5b636d9b353b60e01b5f5260045ffd5b50337f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03161461113a565b34611399575f366003190112611399576040517f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b34611399575f366003190112611399577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b35906001600160a01b038216820361139957565b6024359064ffffffffff8216820361139957565b61018435906001600160601b038216820361139957565b35906001600160601b038216820361139957565b9181601f840112156113995782359167ffffffffffffffff8311611399576020838186019501011161139957565b90601f8019910116810190811067ffffffffffffffff82111761150657604052565b634e487b7160e01b5f52604160045260245ffd5b600160ff1b811461152a575f0390565b634e487b7160e01b5f52601160045260245ffd5b6001600160a01b039182168152911660208201526001600160601b03909116604082015260600190565b610124356001600160601b03811681036113995790565b90816020910312611399575180151581036113995790565b60443564ffffffffff811681036113995790565b60a4356001600160a01b03811681036113995790565b60e4356001600160a01b03811681036113995790565b60c4356001600160a01b03811681036113995790565b9284926080959260018060a01b03168552602085015260606040850152816060850152848401375f828201840152601f01601f1916010190565b9060028210156116345752565b634e487b7160e01b5f52602160045260245ffd5b6004356002811015611399578161165e91611627565b602435602082015260443564ffffffffff811680910361139957604082015260643561ffff81168091036113995760608201526084356001600160a01b0381169081900361139957608082015260a4356001600160a01b038116908190036113995760a082015260c4356001600160a01b038116908190036113995760c082015260e4356001600160a01b038116908190036113995760e0820152610104356001600160601b03811680910361139957610100820152610124356001600160601b0381168091036113995761012082015261014435610140820152610164359067ffffffffffffffff8216809203611399576101600152565b80356002811015611399578261176c91611627565b60208101356020830152604081013564ffffffffff811681036113995764ffffffffff16604083015260608101359061ffff8216809203611399576060830191909152610160906001600160a01b036117c760808301611463565b1660808401526001600160a01b036117e160a08301611463565b1660a08401526001600160a01b036117fb60c08301611463565b1660c08401526001600160a01b0361181560e08301611463565b1660e08401526001600160601b0361183061010083016114a2565b166101008401526001600160601b0361184c61012083016114a2565b1661012084015261014081013561014084015201359067ffffffffffffffff8216809203611399576101600152565b6001600160a01b0391821681529116602082015264ffffffffff90911660408201526001600160601b03909116606082015260800190565b604051602081019182529192908260ff925f60406001960152606082015263ffffffff8560081c166080820152608081526118ef60a0826114e4565b51902092161b905f52600160205260405f205416151590565b60043560028110156113995761194b577f00000000000000000000000000000000000000000000000000000000000000005b6001600160a01b0316330361139d57565b7f000000000000000000000000000000000000000000000000000000000000000061193a565b60405160208101905f516020611a695f395f51905f528252611997604082016004611757565b6101a081526119a86101c0826114e4565b51902090565b906004356002811015611399576044359264ffffffffff841684036113995760019160ff91604051906119ee602083019360243585526040840190611627565b606082015263ffffffff8660081c16608082015260808152611a1160a0826114e4565b51902093161b825f5260016020528060405f20541615925f52600160205260405f20908154179055565b906001600160601b03809116911603906001600160601b03821161152a57565b9190820180921161152a5756feebfdd32b3468dcbfab3617ec47ad42a4aa4c1975cdfe11feac080ef5991f1683",
}

// LeasingPactBook is an auto generated Go binding around an Ethereum contract.
type LeasingPactBook struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *LeasingPactBook) GetABI() abi.ABI {
	return c.abi
}

// NewLeasingPactBook creates a new instance of LeasingPactBook.
func NewLeasingPactBook() *LeasingPactBook {
	parsed, err := LeasingPactBookMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &LeasingPactBook{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *LeasingPactBook) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(uint32 slotSeconds, uint32 windowSeconds, address notary, address vault, address registry, address orderBook, address performance, address[2] escrows, address leases, address reserves) returns()
func (leasingPactBook *LeasingPactBook) PackConstructor(slotSeconds uint32, windowSeconds uint32, notary common.Address, vault common.Address, registry common.Address, orderBook common.Address, performance common.Address, escrows [2]common.Address, leases common.Address, reserves common.Address) []byte {
	enc, err := leasingPactBook.abi.Pack("", slotSeconds, windowSeconds, notary, vault, registry, orderBook, performance, escrows, leases, reserves)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackLEASES is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0b231e43.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function LEASES() view returns(address)
func (leasingPactBook *LeasingPactBook) PackLEASES() []byte {
	enc, err := leasingPactBook.abi.Pack("LEASES")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackLEASES is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0b231e43.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function LEASES() view returns(address)
func (leasingPactBook *LeasingPactBook) TryPackLEASES() ([]byte, error) {
	return leasingPactBook.abi.Pack("LEASES")
}

// UnpackLEASES is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x0b231e43.
//
// Solidity: function LEASES() view returns(address)
func (leasingPactBook *LeasingPactBook) UnpackLEASES(data []byte) (common.Address, error) {
	out, err := leasingPactBook.abi.Unpack("LEASES", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackRESERVES is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0922f9c5.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function RESERVES() view returns(address)
func (leasingPactBook *LeasingPactBook) PackRESERVES() []byte {
	enc, err := leasingPactBook.abi.Pack("RESERVES")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRESERVES is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0922f9c5.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function RESERVES() view returns(address)
func (leasingPactBook *LeasingPactBook) TryPackRESERVES() ([]byte, error) {
	return leasingPactBook.abi.Pack("RESERVES")
}

// UnpackRESERVES is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x0922f9c5.
//
// Solidity: function RESERVES() view returns(address)
func (leasingPactBook *LeasingPactBook) UnpackRESERVES(data []byte) (common.Address, error) {
	out, err := leasingPactBook.abi.Unpack("RESERVES", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackSLOTSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb953a918.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function SLOT_SECONDS() view returns(uint256)
func (leasingPactBook *LeasingPactBook) PackSLOTSECONDS() []byte {
	enc, err := leasingPactBook.abi.Pack("SLOT_SECONDS")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSLOTSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb953a918.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function SLOT_SECONDS() view returns(uint256)
func (leasingPactBook *LeasingPactBook) TryPackSLOTSECONDS() ([]byte, error) {
	return leasingPactBook.abi.Pack("SLOT_SECONDS")
}

// UnpackSLOTSECONDS is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xb953a918.
//
// Solidity: function SLOT_SECONDS() view returns(uint256)
func (leasingPactBook *LeasingPactBook) UnpackSLOTSECONDS(data []byte) (*big.Int, error) {
	out, err := leasingPactBook.abi.Unpack("SLOT_SECONDS", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackWINDOWSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4646947d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function WINDOW_SECONDS() view returns(uint256)
func (leasingPactBook *LeasingPactBook) PackWINDOWSECONDS() []byte {
	enc, err := leasingPactBook.abi.Pack("WINDOW_SECONDS")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackWINDOWSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4646947d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function WINDOW_SECONDS() view returns(uint256)
func (leasingPactBook *LeasingPactBook) TryPackWINDOWSECONDS() ([]byte, error) {
	return leasingPactBook.abi.Pack("WINDOW_SECONDS")
}

// UnpackWINDOWSECONDS is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x4646947d.
//
// Solidity: function WINDOW_SECONDS() view returns(uint256)
func (leasingPactBook *LeasingPactBook) UnpackWINDOWSECONDS(data []byte) (*big.Int, error) {
	out, err := leasingPactBook.abi.Unpack("WINDOW_SECONDS", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackAccount is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x11c5197d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function account(address wallet, address agent, int256 spent, int256 locked) returns()
func (leasingPactBook *LeasingPactBook) PackAccount(wallet common.Address, agent common.Address, spent *big.Int, locked *big.Int) []byte {
	enc, err := leasingPactBook.abi.Pack("account", wallet, agent, spent, locked)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAccount is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x11c5197d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function account(address wallet, address agent, int256 spent, int256 locked) returns()
func (leasingPactBook *LeasingPactBook) TryPackAccount(wallet common.Address, agent common.Address, spent *big.Int, locked *big.Int) ([]byte, error) {
	return leasingPactBook.abi.Pack("account", wallet, agent, spent, locked)
}

// PackClose is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x478b42ab.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function close((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) pact, uint96 paid, bool forfeit) returns()
func (leasingPactBook *LeasingPactBook) PackClose(pact Pact, paid *big.Int, forfeit bool) []byte {
	enc, err := leasingPactBook.abi.Pack("close", pact, paid, forfeit)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackClose is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x478b42ab.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function close((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) pact, uint96 paid, bool forfeit) returns()
func (leasingPactBook *LeasingPactBook) TryPackClose(pact Pact, paid *big.Int, forfeit bool) ([]byte, error) {
	return leasingPactBook.abi.Pack("close", pact, paid, forfeit)
}

// PackCloseShort is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa466f480.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function closeShort((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) pact, uint96 paid, uint96 spared) returns()
func (leasingPactBook *LeasingPactBook) PackCloseShort(pact Pact, paid *big.Int, spared *big.Int) []byte {
	enc, err := leasingPactBook.abi.Pack("closeShort", pact, paid, spared)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCloseShort is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa466f480.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function closeShort((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) pact, uint96 paid, uint96 spared) returns()
func (leasingPactBook *LeasingPactBook) TryPackCloseShort(pact Pact, paid *big.Int, spared *big.Int) ([]byte, error) {
	return leasingPactBook.abi.Pack("closeShort", pact, paid, spared)
}

// PackDismiss is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6c6b1057.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function dismiss((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) pact) returns()
func (leasingPactBook *LeasingPactBook) PackDismiss(pact Pact) []byte {
	enc, err := leasingPactBook.abi.Pack("dismiss", pact)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackDismiss is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6c6b1057.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function dismiss((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) pact) returns()
func (leasingPactBook *LeasingPactBook) TryPackDismiss(pact Pact) ([]byte, error) {
	return leasingPactBook.abi.Pack("dismiss", pact)
}

// PackHolders is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb2c8607c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function holders(bytes32 order, uint40 slot) view returns(uint256 count)
func (leasingPactBook *LeasingPactBook) PackHolders(order [32]byte, slot *big.Int) []byte {
	enc, err := leasingPactBook.abi.Pack("holders", order, slot)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackHolders is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb2c8607c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function holders(bytes32 order, uint40 slot) view returns(uint256 count)
func (leasingPactBook *LeasingPactBook) TryPackHolders(order [32]byte, slot *big.Int) ([]byte, error) {
	return leasingPactBook.abi.Pack("holders", order, slot)
}

// UnpackHolders is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xb2c8607c.
//
// Solidity: function holders(bytes32 order, uint40 slot) view returns(uint256 count)
func (leasingPactBook *LeasingPactBook) UnpackHolders(data []byte) (*big.Int, error) {
	out, err := leasingPactBook.abi.Unpack("holders", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackHolds is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x23e1d9bd.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function holds(bytes32 order, uint40 slot, address edge) view returns(bool)
func (leasingPactBook *LeasingPactBook) PackHolds(order [32]byte, slot *big.Int, edge common.Address) []byte {
	enc, err := leasingPactBook.abi.Pack("holds", order, slot, edge)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackHolds is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x23e1d9bd.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function holds(bytes32 order, uint40 slot, address edge) view returns(bool)
func (leasingPactBook *LeasingPactBook) TryPackHolds(order [32]byte, slot *big.Int, edge common.Address) ([]byte, error) {
	return leasingPactBook.abi.Pack("holds", order, slot, edge)
}

// UnpackHolds is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x23e1d9bd.
//
// Solidity: function holds(bytes32 order, uint40 slot, address edge) view returns(bool)
func (leasingPactBook *LeasingPactBook) UnpackHolds(data []byte) (bool, error) {
	out, err := leasingPactBook.abi.Unpack("holds", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackIsOpen is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7c35be7a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function isOpen(bytes32 pact) view returns(bool)
func (leasingPactBook *LeasingPactBook) PackIsOpen(pact [32]byte) []byte {
	enc, err := leasingPactBook.abi.Pack("isOpen", pact)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackIsOpen is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7c35be7a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function isOpen(bytes32 pact) view returns(bool)
func (leasingPactBook *LeasingPactBook) TryPackIsOpen(pact [32]byte) ([]byte, error) {
	return leasingPactBook.abi.Pack("isOpen", pact)
}

// UnpackIsOpen is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x7c35be7a.
//
// Solidity: function isOpen(bytes32 pact) view returns(bool)
func (leasingPactBook *LeasingPactBook) UnpackIsOpen(data []byte) (bool, error) {
	out, err := leasingPactBook.abi.Unpack("isOpen", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackRegister is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfb82625c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function register((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) pact, bytes registration, bytes commitment) returns()
func (leasingPactBook *LeasingPactBook) PackRegister(pact Pact, registration []byte, commitment []byte) []byte {
	enc, err := leasingPactBook.abi.Pack("register", pact, registration, commitment)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRegister is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfb82625c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function register((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) pact, bytes registration, bytes commitment) returns()
func (leasingPactBook *LeasingPactBook) TryPackRegister(pact Pact, registration []byte, commitment []byte) ([]byte, error) {
	return leasingPactBook.abi.Pack("register", pact, registration, commitment)
}

// LeasingPactBookDepositSpared represents a DepositSpared event raised by the LeasingPactBook contract.
type LeasingPactBookDepositSpared struct {
	Id     [32]byte
	Amount *big.Int
	Raw    *types.Log // Blockchain specific contextual infos
}

const LeasingPactBookDepositSparedEventName = "DepositSpared"

// ContractEventName returns the user-defined event name.
func (LeasingPactBookDepositSpared) ContractEventName() string {
	return LeasingPactBookDepositSparedEventName
}

// UnpackDepositSparedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event DepositSpared(bytes32 indexed id, uint96 amount)
func (leasingPactBook *LeasingPactBook) UnpackDepositSparedEvent(log *types.Log) (*LeasingPactBookDepositSpared, error) {
	event := "DepositSpared"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != leasingPactBook.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(LeasingPactBookDepositSpared)
	if len(log.Data) > 0 {
		if err := leasingPactBook.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range leasingPactBook.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// LeasingPactBookPactClosed represents a PactClosed event raised by the LeasingPactBook contract.
type LeasingPactBookPactClosed struct {
	Id        [32]byte
	Paid      *big.Int
	Forfeited bool
	Restored  bool
	Raw       *types.Log // Blockchain specific contextual infos
}

const LeasingPactBookPactClosedEventName = "PactClosed"

// ContractEventName returns the user-defined event name.
func (LeasingPactBookPactClosed) ContractEventName() string {
	return LeasingPactBookPactClosedEventName
}

// UnpackPactClosedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event PactClosed(bytes32 indexed id, uint96 paid, bool forfeited, bool restored)
func (leasingPactBook *LeasingPactBook) UnpackPactClosedEvent(log *types.Log) (*LeasingPactBookPactClosed, error) {
	event := "PactClosed"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != leasingPactBook.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(LeasingPactBookPactClosed)
	if len(log.Data) > 0 {
		if err := leasingPactBook.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range leasingPactBook.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// LeasingPactBookPactRegistered represents a PactRegistered event raised by the LeasingPactBook contract.
type LeasingPactBookPactRegistered struct {
	Id   [32]byte
	Pact Pact
	Raw  *types.Log // Blockchain specific contextual infos
}

const LeasingPactBookPactRegisteredEventName = "PactRegistered"

// ContractEventName returns the user-defined event name.
func (LeasingPactBookPactRegistered) ContractEventName() string {
	return LeasingPactBookPactRegisteredEventName
}

// UnpackPactRegisteredEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event PactRegistered(bytes32 indexed id, (uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) pact)
func (leasingPactBook *LeasingPactBook) UnpackPactRegisteredEvent(log *types.Log) (*LeasingPactBookPactRegistered, error) {
	event := "PactRegistered"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != leasingPactBook.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(LeasingPactBookPactRegistered)
	if len(log.Data) > 0 {
		if err := leasingPactBook.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range leasingPactBook.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (leasingPactBook *LeasingPactBook) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], leasingPactBook.abi.Errors["NotCovered"].ID.Bytes()[:4]) {
		return leasingPactBook.UnpackNotCoveredError(raw[4:])
	}
	if bytes.Equal(raw[:4], leasingPactBook.abi.Errors["NotTheMarket"].ID.Bytes()[:4]) {
		return leasingPactBook.UnpackNotTheMarketError(raw[4:])
	}
	if bytes.Equal(raw[:4], leasingPactBook.abi.Errors["PactNotOpen"].ID.Bytes()[:4]) {
		return leasingPactBook.UnpackPactNotOpenError(raw[4:])
	}
	if bytes.Equal(raw[:4], leasingPactBook.abi.Errors["SlotTaken"].ID.Bytes()[:4]) {
		return leasingPactBook.UnpackSlotTakenError(raw[4:])
	}
	if bytes.Equal(raw[:4], leasingPactBook.abi.Errors["TooLate"].ID.Bytes()[:4]) {
		return leasingPactBook.UnpackTooLateError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// LeasingPactBookNotCovered represents a NotCovered error raised by the LeasingPactBook contract.
type LeasingPactBookNotCovered struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotCovered()
func LeasingPactBookNotCoveredErrorID() common.Hash {
	return common.HexToHash("0xd85c1cd75a48e2c5d47136096f62e49f12f3868990a4a2e8202e5a308296bc23")
}

// UnpackNotCoveredError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotCovered()
func (leasingPactBook *LeasingPactBook) UnpackNotCoveredError(raw []byte) (*LeasingPactBookNotCovered, error) {
	out := new(LeasingPactBookNotCovered)
	if err := leasingPactBook.abi.UnpackIntoInterface(out, "NotCovered", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// LeasingPactBookNotTheMarket represents a NotTheMarket error raised by the LeasingPactBook contract.
type LeasingPactBookNotTheMarket struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotTheMarket()
func LeasingPactBookNotTheMarketErrorID() common.Hash {
	return common.HexToHash("0x6d9b353bc9f4539ece81bcb94ad4983fa61d399edf107cee91d9734e95e5387e")
}

// UnpackNotTheMarketError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotTheMarket()
func (leasingPactBook *LeasingPactBook) UnpackNotTheMarketError(raw []byte) (*LeasingPactBookNotTheMarket, error) {
	out := new(LeasingPactBookNotTheMarket)
	if err := leasingPactBook.abi.UnpackIntoInterface(out, "NotTheMarket", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// LeasingPactBookPactNotOpen represents a PactNotOpen error raised by the LeasingPactBook contract.
type LeasingPactBookPactNotOpen struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error PactNotOpen()
func LeasingPactBookPactNotOpenErrorID() common.Hash {
	return common.HexToHash("0x968d1a98ca954d0849e43753ef2e46e5608d92f6a56941b159b1f916f43f83ce")
}

// UnpackPactNotOpenError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error PactNotOpen()
func (leasingPactBook *LeasingPactBook) UnpackPactNotOpenError(raw []byte) (*LeasingPactBookPactNotOpen, error) {
	out := new(LeasingPactBookPactNotOpen)
	if err := leasingPactBook.abi.UnpackIntoInterface(out, "PactNotOpen", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// LeasingPactBookSlotTaken represents a SlotTaken error raised by the LeasingPactBook contract.
type LeasingPactBookSlotTaken struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error SlotTaken()
func LeasingPactBookSlotTakenErrorID() common.Hash {
	return common.HexToHash("0xc0a105b1edc6ce731e746c6313c51289843862f2a6e64221e4b498319338fd67")
}

// UnpackSlotTakenError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error SlotTaken()
func (leasingPactBook *LeasingPactBook) UnpackSlotTakenError(raw []byte) (*LeasingPactBookSlotTaken, error) {
	out := new(LeasingPactBookSlotTaken)
	if err := leasingPactBook.abi.UnpackIntoInterface(out, "SlotTaken", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// LeasingPactBookTooLate represents a TooLate error raised by the LeasingPactBook contract.
type LeasingPactBookTooLate struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooLate()
func LeasingPactBookTooLateErrorID() common.Hash {
	return common.HexToHash("0xecdd1c29e1637c8bfa8cc1f1073ba3a2f674b640f167e7c16246364c720ada92")
}

// UnpackTooLateError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooLate()
func (leasingPactBook *LeasingPactBook) UnpackTooLateError(raw []byte) (*LeasingPactBookTooLate, error) {
	out := new(LeasingPactBookTooLate)
	if err := leasingPactBook.abi.UnpackIntoInterface(out, "TooLate", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// NotaryMetaData contains all meta data concerning the Notary contract.
var NotaryMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"address\",\"name\":\"signer\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"structHash\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"signature\",\"type\":\"bytes\"}],\"name\":\"check\",\"outputs\":[],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"eip712Domain\",\"outputs\":[{\"internalType\":\"bytes1\",\"name\":\"fields\",\"type\":\"bytes1\"},{\"internalType\":\"string\",\"name\":\"name\",\"type\":\"string\"},{\"internalType\":\"string\",\"name\":\"version\",\"type\":\"string\"},{\"internalType\":\"uint256\",\"name\":\"chainId\",\"type\":\"uint256\"},{\"internalType\":\"address\",\"name\":\"verifyingContract\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"},{\"internalType\":\"uint256[]\",\"name\":\"extensions\",\"type\":\"uint256[]\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"anonymous\":false,\"inputs\":[],\"name\":\"EIP712DomainChanged\",\"type\":\"event\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"signer\",\"type\":\"address\"}],\"name\":\"BadSignature\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"InvalidShortString\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"string\",\"name\":\"str\",\"type\":\"string\"}],\"name\":\"StringTooLong\",\"type\":\"error\"}]",
	ID:  "2e62a12087e16747cc54cab9d261ed8919",
	Bin: "0x610160604052346101265760405161001860408261012a565b60088152602081019067115919d95c1858dd60c21b82526040519161003e60408461012a565b600183526020830191603160f81b835261005781610161565b6101205261006484610161565b61014052519020918260e05251902080610100524660a0526040519060208201927f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f8452604083015260608201524660808201523060a082015260a081526100cd60c08261012a565b5190206080523060c05260405161059690816101cd8239608051816103e8015260a051816104a5015260c051816103b2015260e051816104370152610100518161045d0152610120518160470152610140518160700152f35b5f80fd5b601f909101601f19168101906001600160401b0382119082101761014d57604052565b634e487b7160e01b5f52604160045260245ffd5b601f81511161018c57602081519101516020821061017d571790565b5f198260200360031b1b161790565b604460209160405192839163305a27a960e01b83528160048401528051918291826024860152018484015e5f828201840152601f01601f19168101030190fdfe60806040526004361015610011575f80fd5b5f3560e01c8063197ff59b1461012b576384b0196e1461002f575f80fd5b34610127575f366003190112610127576100cb61006b7f0000000000000000000000000000000000000000000000000000000000000000610558565b6100947f0000000000000000000000000000000000000000000000000000000000000000610558565b60206100d9604051926100a783856101c5565b5f84525f368137604051958695600f60f81b875260e08588015260e08701906101a1565b9085820360408701526101a1565b4660608501523060808501525f60a085015283810360c08501528180845192838152019301915f5b82811061011057505050500390f35b835185528695509381019392810192600101610101565b5f80fd5b34610127576060366003190112610127576004356001600160a01b0381168103610127576044359067ffffffffffffffff821161012757366023830112156101275781600401359067ffffffffffffffff821161012757366024838501011161012757602461019f930190602435906101fb565b005b805180835260209291819084018484015e5f828201840152601f01601f1916010190565b90601f8019910116810190811067ffffffffffffffff8211176101e757604052565b634e487b7160e01b5f52604160045260245ffd5b929060429094929461020b6103af565b906040519161190160f01b835260028301526022820152209361022f82828761037b565b50600481101561036757159081610351575b5061034a57833b61026b575b639a7d38d960e01b5f9081526001600160a01b038516600452602490fd5b602090606460018060a01b03861696846040519586948593630b135d3f60e11b8552600485015260406024850152816044850152848401375f828201840152601f01601f19168101030181876207a120fa5f9181610305575b506102dc5783639a7d38d960e01b5f5260045260245ffd5b919250906001600160e01b031916630b135d3f60e11b146103015750805f808061024d565b9050565b9091506020813d602011610342575b81610321602093836101c5565b8101031261012757516001600160e01b03198116810361012757905f6102c4565b3d9150610314565b5050915050565b6001600160a01b0386811691161490505f610241565b634e487b7160e01b5f52602160045260245ffd5b90604183036103a55761039e9250602081013591604082359201355f1a906104cb565b9192909190565b50505f9160029190565b307f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031614806104a2575b1561040a577f000000000000000000000000000000000000000000000000000000000000000090565b60405160208101907f8b73c3c69bb8fe3d512ecc4cf759cc79239f7b179b0ffacaa9a75d522b39400f82527f000000000000000000000000000000000000000000000000000000000000000060408201527f000000000000000000000000000000000000000000000000000000000000000060608201524660808201523060a082015260a0815261049c60c0826101c5565b51902090565b507f000000000000000000000000000000000000000000000000000000000000000046146103e1565b91907f7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a0841161054d579160209360809260ff5f9560405194855216868401526040830152606082015282805260015afa15610542575f516001600160a01b0381161561053857905f905f90565b505f906001905f90565b6040513d5f823e3d90fd5b5050505f9160039190565b60ff811690601f821161058757604051916105746040846101c5565b6020808452838101919036833783525290565b632cd44ac360e21b5f5260045ffd",
}

// Notary is an auto generated Go binding around an Ethereum contract.
type Notary struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *Notary) GetABI() abi.ABI {
	return c.abi
}

// NewNotary creates a new instance of Notary.
func NewNotary() *Notary {
	parsed, err := NotaryMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &Notary{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *Notary) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackCheck is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x197ff59b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function check(address signer, bytes32 structHash, bytes signature) view returns()
func (notary *Notary) PackCheck(signer common.Address, structHash [32]byte, signature []byte) []byte {
	enc, err := notary.abi.Pack("check", signer, structHash, signature)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCheck is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x197ff59b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function check(address signer, bytes32 structHash, bytes signature) view returns()
func (notary *Notary) TryPackCheck(signer common.Address, structHash [32]byte, signature []byte) ([]byte, error) {
	return notary.abi.Pack("check", signer, structHash, signature)
}

// PackEip712Domain is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x84b0196e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function eip712Domain() view returns(bytes1 fields, string name, string version, uint256 chainId, address verifyingContract, bytes32 salt, uint256[] extensions)
func (notary *Notary) PackEip712Domain() []byte {
	enc, err := notary.abi.Pack("eip712Domain")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackEip712Domain is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x84b0196e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function eip712Domain() view returns(bytes1 fields, string name, string version, uint256 chainId, address verifyingContract, bytes32 salt, uint256[] extensions)
func (notary *Notary) TryPackEip712Domain() ([]byte, error) {
	return notary.abi.Pack("eip712Domain")
}

// Eip712DomainOutput serves as a container for the return parameters of contract
// method Eip712Domain.
type Eip712DomainOutput struct {
	Fields            [1]byte
	Name              string
	Version           string
	ChainId           *big.Int
	VerifyingContract common.Address
	Salt              [32]byte
	Extensions        []*big.Int
}

// UnpackEip712Domain is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x84b0196e.
//
// Solidity: function eip712Domain() view returns(bytes1 fields, string name, string version, uint256 chainId, address verifyingContract, bytes32 salt, uint256[] extensions)
func (notary *Notary) UnpackEip712Domain(data []byte) (Eip712DomainOutput, error) {
	out, err := notary.abi.Unpack("eip712Domain", data)
	outstruct := new(Eip712DomainOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Fields = *abi.ConvertType(out[0], new([1]byte)).(*[1]byte)
	outstruct.Name = *abi.ConvertType(out[1], new(string)).(*string)
	outstruct.Version = *abi.ConvertType(out[2], new(string)).(*string)
	outstruct.ChainId = abi.ConvertType(out[3], new(big.Int)).(*big.Int)
	outstruct.VerifyingContract = *abi.ConvertType(out[4], new(common.Address)).(*common.Address)
	outstruct.Salt = *abi.ConvertType(out[5], new([32]byte)).(*[32]byte)
	outstruct.Extensions = *abi.ConvertType(out[6], new([]*big.Int)).(*[]*big.Int)
	return *outstruct, nil
}

// NotaryEIP712DomainChanged represents a EIP712DomainChanged event raised by the Notary contract.
type NotaryEIP712DomainChanged struct {
	Raw *types.Log // Blockchain specific contextual infos
}

const NotaryEIP712DomainChangedEventName = "EIP712DomainChanged"

// ContractEventName returns the user-defined event name.
func (NotaryEIP712DomainChanged) ContractEventName() string {
	return NotaryEIP712DomainChangedEventName
}

// UnpackEIP712DomainChangedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event EIP712DomainChanged()
func (notary *Notary) UnpackEIP712DomainChangedEvent(log *types.Log) (*NotaryEIP712DomainChanged, error) {
	event := "EIP712DomainChanged"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != notary.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(NotaryEIP712DomainChanged)
	if len(log.Data) > 0 {
		if err := notary.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range notary.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (notary *Notary) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], notary.abi.Errors["BadSignature"].ID.Bytes()[:4]) {
		return notary.UnpackBadSignatureError(raw[4:])
	}
	if bytes.Equal(raw[:4], notary.abi.Errors["InvalidShortString"].ID.Bytes()[:4]) {
		return notary.UnpackInvalidShortStringError(raw[4:])
	}
	if bytes.Equal(raw[:4], notary.abi.Errors["StringTooLong"].ID.Bytes()[:4]) {
		return notary.UnpackStringTooLongError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// NotaryBadSignature represents a BadSignature error raised by the Notary contract.
type NotaryBadSignature struct {
	Signer common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadSignature(address signer)
func NotaryBadSignatureErrorID() common.Hash {
	return common.HexToHash("0x9a7d38d94d3da0d5188ab778bbe9a3a38c77802b1bf2426c15740dc786da791d")
}

// UnpackBadSignatureError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadSignature(address signer)
func (notary *Notary) UnpackBadSignatureError(raw []byte) (*NotaryBadSignature, error) {
	out := new(NotaryBadSignature)
	if err := notary.abi.UnpackIntoInterface(out, "BadSignature", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// NotaryInvalidShortString represents a InvalidShortString error raised by the Notary contract.
type NotaryInvalidShortString struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InvalidShortString()
func NotaryInvalidShortStringErrorID() common.Hash {
	return common.HexToHash("0xb3512b0c6163e5f0bafab72bb631b9d58cd7a731b082f910338aa21c83d5c274")
}

// UnpackInvalidShortStringError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InvalidShortString()
func (notary *Notary) UnpackInvalidShortStringError(raw []byte) (*NotaryInvalidShortString, error) {
	out := new(NotaryInvalidShortString)
	if err := notary.abi.UnpackIntoInterface(out, "InvalidShortString", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// NotaryStringTooLong represents a StringTooLong error raised by the Notary contract.
type NotaryStringTooLong struct {
	Str string
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error StringTooLong(string str)
func NotaryStringTooLongErrorID() common.Hash {
	return common.HexToHash("0x305a27a93f8e33b7392df0a0f91d6fc63847395853c45991eec52dbf24d72381")
}

// UnpackStringTooLongError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error StringTooLong(string str)
func (notary *Notary) UnpackStringTooLongError(raw []byte) (*NotaryStringTooLong, error) {
	out := new(NotaryStringTooLong)
	if err := notary.abi.UnpackIntoInterface(out, "StringTooLong", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OrderBookMetaData contains all meta data concerning the OrderBook contract.
var OrderBookMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"slotSeconds\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"windowSeconds\",\"type\":\"uint32\"},{\"internalType\":\"contractVault\",\"name\":\"vault\",\"type\":\"address\"},{\"internalType\":\"contractRegistry\",\"name\":\"registry\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"pactBook\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"SLOT_SECONDS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"WINDOW_SECONDS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"}],\"name\":\"budgets\",\"outputs\":[{\"internalType\":\"uint96\",\"name\":\"rent\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"delivery\",\"type\":\"uint96\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"}],\"name\":\"close\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"Pair\",\"name\":\"take\",\"type\":\"uint256\"},{\"internalType\":\"Pair\",\"name\":\"give\",\"type\":\"uint256\"}],\"name\":\"exchange\",\"outputs\":[{\"internalType\":\"Pair\",\"name\":\"taken\",\"type\":\"uint256\"},{\"internalType\":\"bool\",\"name\":\"exchanged\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"},{\"internalType\":\"uint256\",\"name\":\"delivered\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"requests\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"late\",\"type\":\"uint256\"}],\"name\":\"fee\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"},{\"internalType\":\"string\",\"name\":\"manifest\",\"type\":\"string\"},{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"size\",\"type\":\"uint64\"},{\"internalType\":\"uint40\",\"name\":\"lastSlot\",\"type\":\"uint40\"},{\"internalType\":\"uint16\",\"name\":\"maxEdges\",\"type\":\"uint16\"},{\"internalType\":\"uint32\",\"name\":\"deadlineMs\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"isPublic\",\"type\":\"bool\"},{\"internalType\":\"uint96\",\"name\":\"deposit\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"rentPerGB\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"pricePerGB\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"pricePerRequest\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"bonus\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"penalty\",\"type\":\"uint96\"}],\"internalType\":\"structTerms\",\"name\":\"terms\",\"type\":\"tuple\"},{\"internalType\":\"uint96\",\"name\":\"rent\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"delivery\",\"type\":\"uint96\"}],\"name\":\"open\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"enumKind\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"uint16\",\"name\":\"seat\",\"type\":\"uint16\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pay\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"deposit\",\"type\":\"uint96\"},{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"size\",\"type\":\"uint64\"}],\"internalType\":\"structPact\",\"name\":\"pact\",\"type\":\"tuple\"}],\"name\":\"reserve\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"},{\"internalType\":\"enumKind\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"uint96\",\"name\":\"amount\",\"type\":\"uint96\"}],\"name\":\"restore\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"taken\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"}],\"name\":\"seats\",\"outputs\":[{\"internalType\":\"uint16\",\"name\":\"\",\"type\":\"uint16\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"}],\"name\":\"sweep\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"},{\"internalType\":\"uint96\",\"name\":\"rent\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"delivery\",\"type\":\"uint96\"}],\"name\":\"topUp\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint40\",\"name\":\"lastSlot\",\"type\":\"uint40\"}],\"name\":\"OrderClosed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint96\",\"name\":\"rent\",\"type\":\"uint96\"},{\"indexed\":false,\"internalType\":\"uint96\",\"name\":\"delivery\",\"type\":\"uint96\"}],\"name\":\"OrderFunded\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"string\",\"name\":\"manifest\",\"type\":\"string\"},{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"size\",\"type\":\"uint64\"},{\"internalType\":\"uint40\",\"name\":\"lastSlot\",\"type\":\"uint40\"},{\"internalType\":\"uint16\",\"name\":\"maxEdges\",\"type\":\"uint16\"},{\"internalType\":\"uint32\",\"name\":\"deadlineMs\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"isPublic\",\"type\":\"bool\"},{\"internalType\":\"uint96\",\"name\":\"deposit\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"rentPerGB\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"pricePerGB\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"pricePerRequest\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"bonus\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"penalty\",\"type\":\"uint96\"}],\"indexed\":false,\"internalType\":\"structTerms\",\"name\":\"terms\",\"type\":\"tuple\"}],\"name\":\"OrderOpened\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"refund\",\"type\":\"uint256\"}],\"name\":\"OrderSwept\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"BadTerms\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint96\",\"name\":\"available\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"needed\",\"type\":\"uint96\"}],\"name\":\"BudgetExhausted\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"}],\"name\":\"NotAProvider\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotTheMarket\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"OrderEnded\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"OrderExists\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"PactBreaksTerms\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooEarly\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"UnknownOrder\",\"type\":\"error\"}]",
	ID:  "b5d8a259e3ef8d025d647c71e1f05d121a",
	Bin: "0x6101203461013a57601f61183638819003918201601f19168301916001600160401b0383118484101761013e5780849260a09460405283398101031261013a5761004881610152565b9061005560208201610152565b604082015190926001600160a01b038216820361013a576060830151926001600160a01b038416840361013a5760800151936001600160a01b038516850361013a5763ffffffff8092166080521660a05260c05260e052610100526040516116d2908161016482396080518181816104d80152818161062f0152818161098601528181610b2301528181610de401526114d6015260a0518181816108bc0152610dc0015260c051818181610e950152611606015260e05181818161022c01528181610903015261159a01526101005181818161075b01528181610ab401526112f70152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffd5b519063ffffffff8216820361013a5756fe60806040526004361015610011575f80fd5b5f5f3560e01c8063248eb4ec14610d9d578063306ffb7514610a9f5780633368f89914610a4857806339c79e0c146108df5780634646947d146108a457806378941d29146107305780638a1eddd71461069a5780638c0d4bf714610652578063b953a91814610617578063cb3e6850146105e7578063e32330b6146100df5763e3d43dcd1461009e575f80fd5b346100dc5760603660031901126100dc576024356001600160601b03811681036100da576100d7906100ce610f40565b906004356114bb565b80f35b505b80fd5b50346100dc576102203660031901126100dc576004356001600160a01b038116908190036100da576044359067ffffffffffffffff82116105e357366023830112156105e35781600401359067ffffffffffffffff82116105df57602483019260248336920101116105df576101803660631901126105df576101e435906001600160601b03821682036105db5761020435926001600160601b03841684036105d757601f19601f8201169460405161019b6020880182610fb9565b82815260208101908383833788602085830101525190206040516020810191858352602435604083015260608201526101d6608082016113a6565b6101e081526101e761020082610fb9565b51902080885260208890526040882080549197916001600160a01b0381166105c857604051639d39ed4d60e01b815260048101879052602481018b90526020816044817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa9081156105bd578b91610582575b501561056e5761ffff610275611047565b16151580610557575b80610533575b80610528575b806104c4575b156104b5576001600160a01b031916851781556102d06102ae611003565b825464ffffffffff60a01b191660a09190911b64ffffffffff60a01b16178255565b6102d8611047565b815461ffff60c81b191660c89190911b61ffff60c81b161781556102fa611058565b6001600160601b036002830191166001600160601b0319825416178155610144356001600160601b03811681036104b15781546bffffffffffffffffffffffff60601b191660609190911b6bffffffffffffffffffffffff60601b16179055606435600382015560843567ffffffffffffffff8116908181036104b15750600482019081549061016435906001600160601b03821682036104ad5773ffffffffffffffffffffffff0000000000000000908d6001600160a01b03196103bd61109d565b60a01b169416179160401b16171790556101a435906001600160601b03821682036104a95788937fcee4c882f8c8203a0536fdbf52fba526aa7ba43723c04a6bea14e9f2b14d8b5f9360209b61046e856001600160601b0360056101c0976104a19f9e9d9c99500191166001600160601b031982541617815561043e611086565b81546bffffffffffffffffffffffff60601b191660609190911b6bffffffffffffffffffffffff60601b16179055565b83856040519687956101a08752816101a088015283870137840101526104958c83016113a6565b8101030190a3836114bb565b604051908152f35b8980fd5b8c80fd5b8a80fd5b638dc5992160e01b8a5260048afd5b506104fe6104d0611003565b64ffffffffff7f00000000000000000000000000000000000000000000000000000000000000009116610fa6565b6312d93200420190814211610514571115610290565b634e487b7160e01b8c52601160045260248cfd5b50608085111561028a565b5061053c611086565b6001600160601b038061054d61109d565b1691161115610284565b5061010061ffff610566611047565b16111561027e565b63e7bec5cf60e01b8a52600486905260248afd5b90506020813d6020116105b5575b8161059d60209383610fb9565b810103126104b1575180151581036104b1575f610264565b3d9150610590565b6040513d8d823e3d90fd5b630e59146360e41b8a5260048afd5b8580fd5b8480fd5b8380fd5b8280fd5b50346100dc5760203660031901126100dc5761ffff60406020926004358152808452205460c81c16604051908152f35b50346100dc57806003193601126100dc5760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b50346100dc5760803660031901126100dc57602435906001600160a01b03821682036100dc57604061068c60643560443585600435611117565b825191825215156020820152f35b50346100dc5760803660031901126100dc5760206104a160443561072a6064356001600160601b0361071f6106d06004356116a7565b9461070660056107128661070c60048b0154610706633b9aca006106fb8b8460401c16602435610fa6565b049160a01c88610fa6565b90610f85565b9461110a565b9701549684881690610fa6565b9360601c1690610fa6565b9061110a565b50346100dc5760603660031901126100dc57602435600281101590816105e357610758610f40565b927f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316330361089557600435815260208190526040812080546001600160a01b03161515939091908461082e575b846107c1575b6020856040519015158152f35b61081a5750926107f46107dc61081193600160209701610f56565b9190926001600160601b0384548460031b1c166110ea565b906001600160601b038084549260031b9316831b921b1916179055565b5f8080806107b4565b634e487b7160e01b81526021600452602490fd5b509250826001600160601b036108478460018501610f56565b90549060031b1c166001600160601b03036001600160601b038111610881576001600160601b03166001600160601b0386161115936107ae565b634e487b7160e01b82526011600452602482fd5b636d9b353b60e01b8152600490fd5b50346100dc57806003193601126100dc5760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b50346100dc5760203660031901126100dc576004356108fd816116a7565b805490837f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316803b156100da57604051633519bc4b60e21b81526001600160a01b038516600482015233602482015264ffffffffff6044820152908290829060649082905afa8015610a3d57610a28575b50506109b164ffffffffff6109ab7f0000000000000000000000000000000000000000000000000000000000000000426110cc565b16611017565b9064ffffffffff8083169360a01c16831015610a1957805464ffffffffff60a01b191660a09290921b64ffffffffff60a01b169190911790557fdbdf7d72a762d98040d0fe0cbba48368b54968c1e40d3e0d639abd6e8553d54a90602090604051908152a280f35b63e2fb59d160e01b8552600485fd5b81610a3291610fb9565b6105df57835f610976565b6040513d84823e3d90fd5b50346100dc5760203660031901126100dc5760043580825260208281526040808420600190810154938552848352818520015481516001600160601b0360039690961b9490941c8516845260601c90931690820152f35b50346100dc576101803660031901126100dc577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316330361089557610aed6024356116a7565b610af5610fef565b81549064ffffffffff808360a01c16911611610d8e57610b13610fef565b64ffffffffff80610b48816109ab7f0000000000000000000000000000000000000000000000000000000000000000426110cc565b16911611610d7f57610b58611031565b6001600160a01b038281169116149081610d4e575b81610d2c575b5080610d0c575b15610cfd576004359060028210156105e35781610cee5767ffffffffffffffff610ba26110b4565b16151580610ccc575b80610c88575b15610c7957600101906001600160601b03610bcc8284610f56565b90549060031b1c16806001600160601b03610be561106f565b1611610bef61106f565b90610c5857506001600160601b03610c0561106f565b169003916001600160601b038311610c44576100d79291610c2591610f56565b9091906001600160601b038084549260031b9316831b921b1916179055565b634e487b7160e01b84526011600452602484fd5b63526a12ed60e11b85526004919091526001600160601b0316602452604483fd5b6365a07b9f60e11b8352600483fd5b50610c9161106f565b6001600160601b03633b9aca00610cc367ffffffffffffffff610cb26110b4565b1683600287015460601c1690610fa6565b04911614610bb1565b50610cd56110b4565b67ffffffffffffffff8060048401541691161115610bab565b60038101546101443514610bb1565b6365a07b9f60e11b8252600482fd5b50610d15611058565b6001600160601b0380600284015416911614610b7a565b905060643561ffff8116918282036105db5761ffff915060c81c16115f610b73565b905060c4356001600160a01b038116908181036105db57506001600160a01b03610d76611031565b16141590610b6d565b63085de62560e01b8352600483fd5b63e2fb59d160e01b8352600483fd5b5034610f1d576020366003190112610f1d57600435610dbb816116a7565b8054907f000000000000000000000000000000000000000000000000000000000000000060011b7f0000000000000000000000000000000000000000000000000000000000000000600264ffffffffff8560a01c160102014210610f315760010154610e37906001600160601b03606082901c81169116610f85565b91805f525f60205260405f205f81555f5b60018110610f2157506005815f60028194015582600382015582600482015501557facf19592c46373daac0dd584d90e2c2c7a190b35e190fd47bd6860d7ea1c13aa6020604051858152a27f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031691823b15610f1d57604051630357371d60e01b81526001600160a01b039290921660048301526024820152905f908290604490829084905af18015610f1257610f04575080f35b610f1091505f90610fb9565b005b6040513d5f823e3d90fd5b5f80fd5b6001905f82828501015501610e48565b63085de62560e01b5f5260045ffd5b604435906001600160601b0382168203610f1d57565b9190916002831015610f71576001600c9184821c0193160290565b634e487b7160e01b5f52603260045260245ffd5b91908201809211610f9257565b634e487b7160e01b5f52601160045260245ffd5b81810292918115918404141715610f9257565b90601f8019910116810190811067ffffffffffffffff821117610fdb57604052565b634e487b7160e01b5f52604160045260245ffd5b60443564ffffffffff81168103610f1d5790565b60a43564ffffffffff81168103610f1d5790565b64ffffffffff60019116019064ffffffffff8211610f9257565b6084356001600160a01b0381168103610f1d5790565b60c43561ffff81168103610f1d5790565b610124356001600160601b0381168103610f1d5790565b610104356001600160601b0381168103610f1d5790565b6101c4356001600160601b0381168103610f1d5790565b610184356001600160601b0381168103610f1d5790565b6101643567ffffffffffffffff81168103610f1d5790565b81156110d6570490565b634e487b7160e01b5f52601260045260245ffd5b906001600160601b03809116911601906001600160601b038211610f9257565b91908203918211610f9257565b9091905f5c6001600160a01b031633036112e2575b5f525f60205260405f2092600184019283546001600160601b038554600c60031b1c16906001600160601b0360801b9060801b16179082151595866112d8575b86156112c0575b50500192158015611230575b6112275782811015611218576001600160801b03815b166001600160801b038416808210156112105750905b6001600160801b031916178092036111e76001600160601b038216600c8491906001600160601b038084549260031b9316831b921b1916179055565b81546bffffffffffffffffffffffff191660809190911c6001600160601b031617905590600190565b9050906111ab565b6001600160801b038391611195565b5050505f905f90565b507bffffffffffffffffffffffff00000000ffffffffffffffffffffffff83101561129d5782805b6001600160801b0382166001600160601b0381101561128e57905b6fffffffffffffffffffffffffffffffff191617141561117f565b506001600160601b0390611273565b827bffffffffffffffffffffffff00000000ffffffffffffffffffffffff611258565b546001600160a01b0391821691161494505f80611173565b821515965061116c565b604051630922f9c560e01b81526020816004817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa908115610f12575f91611364575b506001600160a01b03163303611355575f805c6001600160a01b0319163317905d61112c565b636d9b353b60e01b5f5260045ffd5b90506020813d60201161139e575b8161137f60209383610fb9565b81010312610f1d57516001600160a01b0381168103610f1d575f61132f565b3d9150611372565b606435815260843567ffffffffffffffff8116809103610f1d57602082015260a43564ffffffffff8116809103610f1d57604082015260c43561ffff8116809103610f1d57606082015260e43563ffffffff8116809103610f1d57608082015261010435801515809103610f1d5760a0820152610124356001600160601b038116809103610f1d5760c0820152610144356001600160601b038116809103610f1d5760e0820152610164356001600160601b038116809103610f1d57610100820152610184356001600160601b038116809103610f1d576101208201526101a4356001600160601b038116809103610f1d576101408201526101c435906001600160601b038216809203610f1d576101600152565b6114c4816116a7565b918254935f9464ffffffffff806114fb7f0000000000000000000000000000000000000000000000000000000000000000426110cc565b169160a01c1610611698576001600160601b03809161158b946115476001880161152887868354166110ea565b815486191690861617808255600c906107f490869060601c88166110ea565b604080516001600160601b038781168252841660208201527ff5aefdb19057568d573cefe72ccac00ecdaaa286a8b99f8c8be551d15bd615909190a2169116610f85565b81549091906001600160a01b037f000000000000000000000000000000000000000000000000000000000000000081169116813b15610f1d575f9160648392604051948593849263be899c8960e01b845260048401523360248401528860448401525af18015610f1257611683575b50546001600160a01b037f000000000000000000000000000000000000000000000000000000000000000081169116813b156105df5760405163282d3fdf60e01b81526001600160a01b03919091166004820152602481019290925282908290604490829084905af18015610a3d57611671575050565b61167c828092610fb9565b6100dc5750565b6116909193505f90610fb9565b5f915f6115fa565b63e2fb59d160e01b5f5260045ffd5b5f525f60205260405f209060018060a01b03825416156116c357565b635c1c6f4b60e11b5f5260045ffd",
}

// OrderBook is an auto generated Go binding around an Ethereum contract.
type OrderBook struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *OrderBook) GetABI() abi.ABI {
	return c.abi
}

// NewOrderBook creates a new instance of OrderBook.
func NewOrderBook() *OrderBook {
	parsed, err := OrderBookMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &OrderBook{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *OrderBook) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(uint32 slotSeconds, uint32 windowSeconds, address vault, address registry, address pactBook) returns()
func (orderBook *OrderBook) PackConstructor(slotSeconds uint32, windowSeconds uint32, vault common.Address, registry common.Address, pactBook common.Address) []byte {
	enc, err := orderBook.abi.Pack("", slotSeconds, windowSeconds, vault, registry, pactBook)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackSLOTSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb953a918.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function SLOT_SECONDS() view returns(uint256)
func (orderBook *OrderBook) PackSLOTSECONDS() []byte {
	enc, err := orderBook.abi.Pack("SLOT_SECONDS")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSLOTSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb953a918.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function SLOT_SECONDS() view returns(uint256)
func (orderBook *OrderBook) TryPackSLOTSECONDS() ([]byte, error) {
	return orderBook.abi.Pack("SLOT_SECONDS")
}

// UnpackSLOTSECONDS is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xb953a918.
//
// Solidity: function SLOT_SECONDS() view returns(uint256)
func (orderBook *OrderBook) UnpackSLOTSECONDS(data []byte) (*big.Int, error) {
	out, err := orderBook.abi.Unpack("SLOT_SECONDS", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackWINDOWSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4646947d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function WINDOW_SECONDS() view returns(uint256)
func (orderBook *OrderBook) PackWINDOWSECONDS() []byte {
	enc, err := orderBook.abi.Pack("WINDOW_SECONDS")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackWINDOWSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4646947d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function WINDOW_SECONDS() view returns(uint256)
func (orderBook *OrderBook) TryPackWINDOWSECONDS() ([]byte, error) {
	return orderBook.abi.Pack("WINDOW_SECONDS")
}

// UnpackWINDOWSECONDS is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x4646947d.
//
// Solidity: function WINDOW_SECONDS() view returns(uint256)
func (orderBook *OrderBook) UnpackWINDOWSECONDS(data []byte) (*big.Int, error) {
	out, err := orderBook.abi.Unpack("WINDOW_SECONDS", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackBudgets is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3368f899.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function budgets(bytes32 id) view returns(uint96 rent, uint96 delivery)
func (orderBook *OrderBook) PackBudgets(id [32]byte) []byte {
	enc, err := orderBook.abi.Pack("budgets", id)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackBudgets is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3368f899.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function budgets(bytes32 id) view returns(uint96 rent, uint96 delivery)
func (orderBook *OrderBook) TryPackBudgets(id [32]byte) ([]byte, error) {
	return orderBook.abi.Pack("budgets", id)
}

// BudgetsOutput serves as a container for the return parameters of contract
// method Budgets.
type BudgetsOutput struct {
	Rent     *big.Int
	Delivery *big.Int
}

// UnpackBudgets is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x3368f899.
//
// Solidity: function budgets(bytes32 id) view returns(uint96 rent, uint96 delivery)
func (orderBook *OrderBook) UnpackBudgets(data []byte) (BudgetsOutput, error) {
	out, err := orderBook.abi.Unpack("budgets", data)
	outstruct := new(BudgetsOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Rent = abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	outstruct.Delivery = abi.ConvertType(out[1], new(big.Int)).(*big.Int)
	return *outstruct, nil
}

// PackClose is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x39c79e0c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function close(bytes32 id) returns()
func (orderBook *OrderBook) PackClose(id [32]byte) []byte {
	enc, err := orderBook.abi.Pack("close", id)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackClose is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x39c79e0c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function close(bytes32 id) returns()
func (orderBook *OrderBook) TryPackClose(id [32]byte) ([]byte, error) {
	return orderBook.abi.Pack("close", id)
}

// PackExchange is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8c0d4bf7.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function exchange(bytes32 id, address provider, uint256 take, uint256 give) returns(uint256 taken, bool exchanged)
func (orderBook *OrderBook) PackExchange(id [32]byte, provider common.Address, take *big.Int, give *big.Int) []byte {
	enc, err := orderBook.abi.Pack("exchange", id, provider, take, give)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackExchange is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8c0d4bf7.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function exchange(bytes32 id, address provider, uint256 take, uint256 give) returns(uint256 taken, bool exchanged)
func (orderBook *OrderBook) TryPackExchange(id [32]byte, provider common.Address, take *big.Int, give *big.Int) ([]byte, error) {
	return orderBook.abi.Pack("exchange", id, provider, take, give)
}

// ExchangeOutput serves as a container for the return parameters of contract
// method Exchange.
type ExchangeOutput struct {
	Taken     *big.Int
	Exchanged bool
}

// UnpackExchange is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x8c0d4bf7.
//
// Solidity: function exchange(bytes32 id, address provider, uint256 take, uint256 give) returns(uint256 taken, bool exchanged)
func (orderBook *OrderBook) UnpackExchange(data []byte) (ExchangeOutput, error) {
	out, err := orderBook.abi.Unpack("exchange", data)
	outstruct := new(ExchangeOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Taken = abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	outstruct.Exchanged = *abi.ConvertType(out[1], new(bool)).(*bool)
	return *outstruct, nil
}

// PackFee is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8a1eddd7.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function fee(bytes32 id, uint256 delivered, uint256 requests, uint256 late) view returns(uint256)
func (orderBook *OrderBook) PackFee(id [32]byte, delivered *big.Int, requests *big.Int, late *big.Int) []byte {
	enc, err := orderBook.abi.Pack("fee", id, delivered, requests, late)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackFee is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8a1eddd7.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function fee(bytes32 id, uint256 delivered, uint256 requests, uint256 late) view returns(uint256)
func (orderBook *OrderBook) TryPackFee(id [32]byte, delivered *big.Int, requests *big.Int, late *big.Int) ([]byte, error) {
	return orderBook.abi.Pack("fee", id, delivered, requests, late)
}

// UnpackFee is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x8a1eddd7.
//
// Solidity: function fee(bytes32 id, uint256 delivered, uint256 requests, uint256 late) view returns(uint256)
func (orderBook *OrderBook) UnpackFee(data []byte) (*big.Int, error) {
	out, err := orderBook.abi.Unpack("fee", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackOpen is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe32330b6.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function open(address provider, bytes32 salt, string manifest, (bytes32,uint64,uint40,uint16,uint32,bool,uint96,uint96,uint96,uint96,uint96,uint96) terms, uint96 rent, uint96 delivery) returns(bytes32 id)
func (orderBook *OrderBook) PackOpen(provider common.Address, salt [32]byte, manifest string, terms Terms, rent *big.Int, delivery *big.Int) []byte {
	enc, err := orderBook.abi.Pack("open", provider, salt, manifest, terms, rent, delivery)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackOpen is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe32330b6.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function open(address provider, bytes32 salt, string manifest, (bytes32,uint64,uint40,uint16,uint32,bool,uint96,uint96,uint96,uint96,uint96,uint96) terms, uint96 rent, uint96 delivery) returns(bytes32 id)
func (orderBook *OrderBook) TryPackOpen(provider common.Address, salt [32]byte, manifest string, terms Terms, rent *big.Int, delivery *big.Int) ([]byte, error) {
	return orderBook.abi.Pack("open", provider, salt, manifest, terms, rent, delivery)
}

// UnpackOpen is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xe32330b6.
//
// Solidity: function open(address provider, bytes32 salt, string manifest, (bytes32,uint64,uint40,uint16,uint32,bool,uint96,uint96,uint96,uint96,uint96,uint96) terms, uint96 rent, uint96 delivery) returns(bytes32 id)
func (orderBook *OrderBook) UnpackOpen(data []byte) ([32]byte, error) {
	out, err := orderBook.abi.Unpack("open", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// PackReserve is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x306ffb75.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function reserve((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) pact) returns()
func (orderBook *OrderBook) PackReserve(pact Pact) []byte {
	enc, err := orderBook.abi.Pack("reserve", pact)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackReserve is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x306ffb75.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function reserve((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) pact) returns()
func (orderBook *OrderBook) TryPackReserve(pact Pact) ([]byte, error) {
	return orderBook.abi.Pack("reserve", pact)
}

// PackRestore is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x78941d29.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function restore(bytes32 id, uint8 kind, uint96 amount) returns(bool taken)
func (orderBook *OrderBook) PackRestore(id [32]byte, kind uint8, amount *big.Int) []byte {
	enc, err := orderBook.abi.Pack("restore", id, kind, amount)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRestore is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x78941d29.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function restore(bytes32 id, uint8 kind, uint96 amount) returns(bool taken)
func (orderBook *OrderBook) TryPackRestore(id [32]byte, kind uint8, amount *big.Int) ([]byte, error) {
	return orderBook.abi.Pack("restore", id, kind, amount)
}

// UnpackRestore is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x78941d29.
//
// Solidity: function restore(bytes32 id, uint8 kind, uint96 amount) returns(bool taken)
func (orderBook *OrderBook) UnpackRestore(data []byte) (bool, error) {
	out, err := orderBook.abi.Unpack("restore", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackSeats is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xcb3e6850.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function seats(bytes32 id) view returns(uint16)
func (orderBook *OrderBook) PackSeats(id [32]byte) []byte {
	enc, err := orderBook.abi.Pack("seats", id)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSeats is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xcb3e6850.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function seats(bytes32 id) view returns(uint16)
func (orderBook *OrderBook) TryPackSeats(id [32]byte) ([]byte, error) {
	return orderBook.abi.Pack("seats", id)
}

// UnpackSeats is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xcb3e6850.
//
// Solidity: function seats(bytes32 id) view returns(uint16)
func (orderBook *OrderBook) UnpackSeats(data []byte) (uint16, error) {
	out, err := orderBook.abi.Unpack("seats", data)
	if err != nil {
		return *new(uint16), err
	}
	out0 := *abi.ConvertType(out[0], new(uint16)).(*uint16)
	return out0, nil
}

// PackSweep is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x248eb4ec.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function sweep(bytes32 id) returns()
func (orderBook *OrderBook) PackSweep(id [32]byte) []byte {
	enc, err := orderBook.abi.Pack("sweep", id)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSweep is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x248eb4ec.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function sweep(bytes32 id) returns()
func (orderBook *OrderBook) TryPackSweep(id [32]byte) ([]byte, error) {
	return orderBook.abi.Pack("sweep", id)
}

// PackTopUp is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe3d43dcd.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function topUp(bytes32 id, uint96 rent, uint96 delivery) returns()
func (orderBook *OrderBook) PackTopUp(id [32]byte, rent *big.Int, delivery *big.Int) []byte {
	enc, err := orderBook.abi.Pack("topUp", id, rent, delivery)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTopUp is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xe3d43dcd.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function topUp(bytes32 id, uint96 rent, uint96 delivery) returns()
func (orderBook *OrderBook) TryPackTopUp(id [32]byte, rent *big.Int, delivery *big.Int) ([]byte, error) {
	return orderBook.abi.Pack("topUp", id, rent, delivery)
}

// OrderBookOrderClosed represents a OrderClosed event raised by the OrderBook contract.
type OrderBookOrderClosed struct {
	Order    [32]byte
	LastSlot *big.Int
	Raw      *types.Log // Blockchain specific contextual infos
}

const OrderBookOrderClosedEventName = "OrderClosed"

// ContractEventName returns the user-defined event name.
func (OrderBookOrderClosed) ContractEventName() string {
	return OrderBookOrderClosedEventName
}

// UnpackOrderClosedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event OrderClosed(bytes32 indexed order, uint40 lastSlot)
func (orderBook *OrderBook) UnpackOrderClosedEvent(log *types.Log) (*OrderBookOrderClosed, error) {
	event := "OrderClosed"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != orderBook.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OrderBookOrderClosed)
	if len(log.Data) > 0 {
		if err := orderBook.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range orderBook.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// OrderBookOrderFunded represents a OrderFunded event raised by the OrderBook contract.
type OrderBookOrderFunded struct {
	Order    [32]byte
	Rent     *big.Int
	Delivery *big.Int
	Raw      *types.Log // Blockchain specific contextual infos
}

const OrderBookOrderFundedEventName = "OrderFunded"

// ContractEventName returns the user-defined event name.
func (OrderBookOrderFunded) ContractEventName() string {
	return OrderBookOrderFundedEventName
}

// UnpackOrderFundedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event OrderFunded(bytes32 indexed order, uint96 rent, uint96 delivery)
func (orderBook *OrderBook) UnpackOrderFundedEvent(log *types.Log) (*OrderBookOrderFunded, error) {
	event := "OrderFunded"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != orderBook.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OrderBookOrderFunded)
	if len(log.Data) > 0 {
		if err := orderBook.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range orderBook.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// OrderBookOrderOpened represents a OrderOpened event raised by the OrderBook contract.
type OrderBookOrderOpened struct {
	Order    [32]byte
	Provider common.Address
	Manifest string
	Terms    Terms
	Raw      *types.Log // Blockchain specific contextual infos
}

const OrderBookOrderOpenedEventName = "OrderOpened"

// ContractEventName returns the user-defined event name.
func (OrderBookOrderOpened) ContractEventName() string {
	return OrderBookOrderOpenedEventName
}

// UnpackOrderOpenedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event OrderOpened(bytes32 indexed order, address indexed provider, string manifest, (bytes32,uint64,uint40,uint16,uint32,bool,uint96,uint96,uint96,uint96,uint96,uint96) terms)
func (orderBook *OrderBook) UnpackOrderOpenedEvent(log *types.Log) (*OrderBookOrderOpened, error) {
	event := "OrderOpened"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != orderBook.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OrderBookOrderOpened)
	if len(log.Data) > 0 {
		if err := orderBook.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range orderBook.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// OrderBookOrderSwept represents a OrderSwept event raised by the OrderBook contract.
type OrderBookOrderSwept struct {
	Order  [32]byte
	Refund *big.Int
	Raw    *types.Log // Blockchain specific contextual infos
}

const OrderBookOrderSweptEventName = "OrderSwept"

// ContractEventName returns the user-defined event name.
func (OrderBookOrderSwept) ContractEventName() string {
	return OrderBookOrderSweptEventName
}

// UnpackOrderSweptEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event OrderSwept(bytes32 indexed order, uint256 refund)
func (orderBook *OrderBook) UnpackOrderSweptEvent(log *types.Log) (*OrderBookOrderSwept, error) {
	event := "OrderSwept"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != orderBook.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(OrderBookOrderSwept)
	if len(log.Data) > 0 {
		if err := orderBook.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range orderBook.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (orderBook *OrderBook) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], orderBook.abi.Errors["BadTerms"].ID.Bytes()[:4]) {
		return orderBook.UnpackBadTermsError(raw[4:])
	}
	if bytes.Equal(raw[:4], orderBook.abi.Errors["BudgetExhausted"].ID.Bytes()[:4]) {
		return orderBook.UnpackBudgetExhaustedError(raw[4:])
	}
	if bytes.Equal(raw[:4], orderBook.abi.Errors["NotAProvider"].ID.Bytes()[:4]) {
		return orderBook.UnpackNotAProviderError(raw[4:])
	}
	if bytes.Equal(raw[:4], orderBook.abi.Errors["NotTheMarket"].ID.Bytes()[:4]) {
		return orderBook.UnpackNotTheMarketError(raw[4:])
	}
	if bytes.Equal(raw[:4], orderBook.abi.Errors["OrderEnded"].ID.Bytes()[:4]) {
		return orderBook.UnpackOrderEndedError(raw[4:])
	}
	if bytes.Equal(raw[:4], orderBook.abi.Errors["OrderExists"].ID.Bytes()[:4]) {
		return orderBook.UnpackOrderExistsError(raw[4:])
	}
	if bytes.Equal(raw[:4], orderBook.abi.Errors["PactBreaksTerms"].ID.Bytes()[:4]) {
		return orderBook.UnpackPactBreaksTermsError(raw[4:])
	}
	if bytes.Equal(raw[:4], orderBook.abi.Errors["TooEarly"].ID.Bytes()[:4]) {
		return orderBook.UnpackTooEarlyError(raw[4:])
	}
	if bytes.Equal(raw[:4], orderBook.abi.Errors["UnknownOrder"].ID.Bytes()[:4]) {
		return orderBook.UnpackUnknownOrderError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// OrderBookBadTerms represents a BadTerms error raised by the OrderBook contract.
type OrderBookBadTerms struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadTerms()
func OrderBookBadTermsErrorID() common.Hash {
	return common.HexToHash("0x8dc599212cab654299a2bf31d0baab479b0ef032e5276a7206a05bbb2910ec06")
}

// UnpackBadTermsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadTerms()
func (orderBook *OrderBook) UnpackBadTermsError(raw []byte) (*OrderBookBadTerms, error) {
	out := new(OrderBookBadTerms)
	if err := orderBook.abi.UnpackIntoInterface(out, "BadTerms", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OrderBookBudgetExhausted represents a BudgetExhausted error raised by the OrderBook contract.
type OrderBookBudgetExhausted struct {
	Available *big.Int
	Needed    *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BudgetExhausted(uint96 available, uint96 needed)
func OrderBookBudgetExhaustedErrorID() common.Hash {
	return common.HexToHash("0xa4d425dabbee0cba8c6556fd3276fcf93086d421e38ad4a79a83671a96221b0f")
}

// UnpackBudgetExhaustedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BudgetExhausted(uint96 available, uint96 needed)
func (orderBook *OrderBook) UnpackBudgetExhaustedError(raw []byte) (*OrderBookBudgetExhausted, error) {
	out := new(OrderBookBudgetExhausted)
	if err := orderBook.abi.UnpackIntoInterface(out, "BudgetExhausted", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OrderBookNotAProvider represents a NotAProvider error raised by the OrderBook contract.
type OrderBookNotAProvider struct {
	Wallet common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotAProvider(address wallet)
func OrderBookNotAProviderErrorID() common.Hash {
	return common.HexToHash("0xe7bec5cf7320a8b53eef680126d2626e0b87a0263cb7c7ef1f55584b9939f02c")
}

// UnpackNotAProviderError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotAProvider(address wallet)
func (orderBook *OrderBook) UnpackNotAProviderError(raw []byte) (*OrderBookNotAProvider, error) {
	out := new(OrderBookNotAProvider)
	if err := orderBook.abi.UnpackIntoInterface(out, "NotAProvider", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OrderBookNotTheMarket represents a NotTheMarket error raised by the OrderBook contract.
type OrderBookNotTheMarket struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotTheMarket()
func OrderBookNotTheMarketErrorID() common.Hash {
	return common.HexToHash("0x6d9b353bc9f4539ece81bcb94ad4983fa61d399edf107cee91d9734e95e5387e")
}

// UnpackNotTheMarketError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotTheMarket()
func (orderBook *OrderBook) UnpackNotTheMarketError(raw []byte) (*OrderBookNotTheMarket, error) {
	out := new(OrderBookNotTheMarket)
	if err := orderBook.abi.UnpackIntoInterface(out, "NotTheMarket", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OrderBookOrderEnded represents a OrderEnded error raised by the OrderBook contract.
type OrderBookOrderEnded struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error OrderEnded()
func OrderBookOrderEndedErrorID() common.Hash {
	return common.HexToHash("0xe2fb59d1a8aac83c47f73e8b5c52024d5729c91f381a061d5117dacd4f06c1eb")
}

// UnpackOrderEndedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error OrderEnded()
func (orderBook *OrderBook) UnpackOrderEndedError(raw []byte) (*OrderBookOrderEnded, error) {
	out := new(OrderBookOrderEnded)
	if err := orderBook.abi.UnpackIntoInterface(out, "OrderEnded", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OrderBookOrderExists represents a OrderExists error raised by the OrderBook contract.
type OrderBookOrderExists struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error OrderExists()
func OrderBookOrderExistsErrorID() common.Hash {
	return common.HexToHash("0xe59146304c60167f1e265c47d013a859a9c50dcfb15814c22398e3c74aa134aa")
}

// UnpackOrderExistsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error OrderExists()
func (orderBook *OrderBook) UnpackOrderExistsError(raw []byte) (*OrderBookOrderExists, error) {
	out := new(OrderBookOrderExists)
	if err := orderBook.abi.UnpackIntoInterface(out, "OrderExists", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OrderBookPactBreaksTerms represents a PactBreaksTerms error raised by the OrderBook contract.
type OrderBookPactBreaksTerms struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error PactBreaksTerms()
func OrderBookPactBreaksTermsErrorID() common.Hash {
	return common.HexToHash("0xcb40f73ea2fa99e612b739df25aff39b54459ac989bd3954c2cb0406004052ed")
}

// UnpackPactBreaksTermsError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error PactBreaksTerms()
func (orderBook *OrderBook) UnpackPactBreaksTermsError(raw []byte) (*OrderBookPactBreaksTerms, error) {
	out := new(OrderBookPactBreaksTerms)
	if err := orderBook.abi.UnpackIntoInterface(out, "PactBreaksTerms", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OrderBookTooEarly represents a TooEarly error raised by the OrderBook contract.
type OrderBookTooEarly struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooEarly()
func OrderBookTooEarlyErrorID() common.Hash {
	return common.HexToHash("0x085de625ed51bbce95c12627fc263453b8d214878d184bd1eaa2cc357a507a30")
}

// UnpackTooEarlyError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooEarly()
func (orderBook *OrderBook) UnpackTooEarlyError(raw []byte) (*OrderBookTooEarly, error) {
	out := new(OrderBookTooEarly)
	if err := orderBook.abi.UnpackIntoInterface(out, "TooEarly", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// OrderBookUnknownOrder represents a UnknownOrder error raised by the OrderBook contract.
type OrderBookUnknownOrder struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error UnknownOrder()
func OrderBookUnknownOrderErrorID() common.Hash {
	return common.HexToHash("0xb838de9615eead93e8f6f4f2b287f3edc63a6b81847f55d5b28ba54e8d10b7bc")
}

// UnpackUnknownOrderError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error UnknownOrder()
func (orderBook *OrderBook) UnpackUnknownOrderError(raw []byte) (*OrderBookUnknownOrder, error) {
	out := new(OrderBookUnknownOrder)
	if err := orderBook.abi.UnpackIntoInterface(out, "UnknownOrder", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PactBookMetaData contains all meta data concerning the PactBook contract.
var PactBookMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"slotSeconds\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"windowSeconds\",\"type\":\"uint32\"},{\"internalType\":\"contractNotary\",\"name\":\"notary\",\"type\":\"address\"},{\"internalType\":\"contractVault\",\"name\":\"vault\",\"type\":\"address\"},{\"internalType\":\"contractRegistry\",\"name\":\"registry\",\"type\":\"address\"},{\"internalType\":\"contractOrderBook\",\"name\":\"orderBook\",\"type\":\"address\"},{\"internalType\":\"contractPerformance\",\"name\":\"performance\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"prefetchEscrow\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"deliveryEscrow\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"SLOT_SECONDS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"WINDOW_SECONDS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"enumKind\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"uint16\",\"name\":\"seat\",\"type\":\"uint16\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pay\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"deposit\",\"type\":\"uint96\"},{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"size\",\"type\":\"uint64\"}],\"internalType\":\"structPact\",\"name\":\"pact\",\"type\":\"tuple\"},{\"internalType\":\"uint96\",\"name\":\"paid\",\"type\":\"uint96\"},{\"internalType\":\"bool\",\"name\":\"forfeit\",\"type\":\"bool\"}],\"name\":\"close\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"enumKind\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"uint16\",\"name\":\"seat\",\"type\":\"uint16\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pay\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"deposit\",\"type\":\"uint96\"},{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"size\",\"type\":\"uint64\"}],\"internalType\":\"structPact\",\"name\":\"pact\",\"type\":\"tuple\"},{\"internalType\":\"uint96\",\"name\":\"paid\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"spared\",\"type\":\"uint96\"}],\"name\":\"closeShort\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"}],\"name\":\"holders\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"count\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"}],\"name\":\"holds\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"pact\",\"type\":\"bytes32\"}],\"name\":\"isOpen\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"enumKind\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"uint16\",\"name\":\"seat\",\"type\":\"uint16\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pay\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"deposit\",\"type\":\"uint96\"},{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"size\",\"type\":\"uint64\"}],\"internalType\":\"structPact\",\"name\":\"pact\",\"type\":\"tuple\"},{\"internalType\":\"bytes\",\"name\":\"registration\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"commitment\",\"type\":\"bytes\"}],\"name\":\"register\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint96\",\"name\":\"amount\",\"type\":\"uint96\"}],\"name\":\"DepositSpared\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint96\",\"name\":\"paid\",\"type\":\"uint96\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"forfeited\",\"type\":\"bool\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"restored\",\"type\":\"bool\"}],\"name\":\"PactClosed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"},{\"components\":[{\"internalType\":\"enumKind\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"uint16\",\"name\":\"seat\",\"type\":\"uint16\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pay\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"deposit\",\"type\":\"uint96\"},{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"size\",\"type\":\"uint64\"}],\"indexed\":false,\"internalType\":\"structPact\",\"name\":\"pact\",\"type\":\"tuple\"}],\"name\":\"PactRegistered\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"NotTheMarket\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"PactNotOpen\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"SlotTaken\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooLate\",\"type\":\"error\"}]",
	ID:  "1db7cc573c85b4841dcac3027998797f79",
	Bin: "0x6101a0346101bd57601f611a3838819003918201601f19168301916001600160401b038311848410176101c157808492610120946040528339810103126101bd57610049816101d5565b90610056602082016101d5565b60408201516001600160a01b03811681036101bd5760608301516001600160a01b03811681036101bd576080840151906001600160a01b03821682036101bd5760a0850151926001600160a01b03841684036101bd5760c0860151946001600160a01b03861686036101bd5763ffffffff90816100e26101006100db60e08c016101e6565b9a016101e6565b99166080521660a05260c05260e052610100526101205261014052610160526101805260405161183d90816101fb823960805181818160e6015261059c015260a0518181816101080152611223015260c05181610183015260e05181818161041f015281816109080152610ead0152610100518181816102cc0152818161088801528181610ab201528181610e2701526110390152610120518181816103bd015281816105fd01528181610bcb01526111740152610140518181816109890152610f39015261016051816116df015261018051816117210152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffd5b519063ffffffff821682036101bd57565b51906001600160a01b03821682036101bd5756fe60806040526004361015610011575f80fd5b5f5f3560e01c806323e1d9bd146112465780634646947d1461120c578063478b42ab14610c8e5780637c35be7a14610c60578063a466f480146106f4578063b2c8607c146105bf578063b953a918146105845763fb82625c14610072575f80fd5b346104b55736600319016101c0811261054557610180136104b5576101843567ffffffffffffffff8111610545576100ae9036906004016112e1565b6101a43567ffffffffffffffff8111610562576100cf9036906004016112e1565b919064ffffffffff6100df61135c565b60029116017f0000000000000000000000000000000000000000000000000000000000000000027f000000000000000000000000000000000000000000000000000000000000000001421015610575579084929160405160208101907febfdd32b3468dcbfab3617ec47ad42a4aa4c1975cdfe11feac080ef5991f1683825261016c60408201600461151c565b6101a0815261017d6101c082611326565b519020947f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316926101b4611370565b90843b156105715760405163197ff59b60e01b8152928792849283926101df928c90600486016113b2565b0381865afa90811561056657859161054d575b50506101fc611386565b91803b15610549578585936102276040519687958694859463197ff59b60e01b8652600486016113b2565b03915afa80156104b857610530575b5061025290506001600160a01b0361024c61139c565b166117b0565b1561051d5760643561ffff811680910361052c5761027590600160a01b176117b0565b8183528260205260408320600160ff198254161790551561051d577fedc6df507974edb7e0b4bc5f1babd81141f9f5d4dda3f03ff175e6d8f06d6f5c6101806040516102c08161140d565ba2806001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000811690608435908116810361051957610302611370565b9061030b61135c565b9161010435916001600160601b03831683036104f557843b156104f55761034886936040519586948594631ba1450760e21b865260048601611640565b038183865af190811561050e5783916104f9575b505061036661139c565b61036e611386565b9161037761135c565b9061038061130f565b93813b156104f5578580946103ab60405197889687958694631ba1450760e21b865260048601611640565b03925af180156104b8576104e0575b507f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316803b156104dd578180916101846040518094819363306ffb7560e01b835261040f6004840161140d565b5af180156104b8576104c8575b507f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031661044f61139c565b61045761130f565b823b156104c35760405163282d3fdf60e01b81526001600160a01b0390921660048301526001600160601b031660248201529082908290604490829084905af180156104b8576104a45750f35b816104ae91611326565b6104b55780f35b80fd5b6040513d84823e3d90fd5b505050fd5b816104d291611326565b6104b557805f61041c565b50fd5b816104ea91611326565b6104b557805f6103ba565b8580fd5b8161050391611326565b6104dd57815f61035c565b6040513d85823e3d90fd5b5050fd5b63c0a105b160e01b8252600482fd5b8280fd5b8161053a91611326565b61054557815f610236565b5080fd5b8480fd5b8161055791611326565b61056257835f6101f2565b8380fd5b6040513d87823e3d90fd5b8680fd5b63ecdd1c2960e01b8552600485fd5b50346104b557806003193601126104b55760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b50346104b55760403660031901126104b5576004356105dc61128e565b604051630cb3e68560e41b81526004810183905290929182916020816024817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa801561050e5783906106b5575b61ffff915016805b61064b57602084604051908152f35b5f1981018181116106a15761066790600160a01b178684611678565b61068f575b801561067b575f19018061063c565b634e487b7160e01b83526011600452602483fd5b925f19811461067b576001019261066c565b634e487b7160e01b84526011600452602484fd5b506020813d6020116106ec575b816106cf60209383611326565b8101031261052c575161ffff8116810361052c5761ffff90610634565b3d91506106c2565b50346104b55736600319016101c0811261054557610180136104b5576107186112b6565b906101a4356001600160601b0381169081810361052c576107376116cd565b60405160208101907febfdd32b3468dcbfab3617ec47ad42a4aa4c1975cdfe11feac080ef5991f1683825261077060408201600461151c565b6101a081526107816101c082611326565b5190208084528360205260ff60408520541615610c51578394818552846020526040852060ff198154169055610104356001600160601b03811681036104f5576107cc908290611745565b6001600160601b03811680159384159182610b8a575b50610124356001600160601b0381168103610aa05760606108496001600160601b036108318a857f105e5208c2a5d3ff4b60abbc994266539a740605ed5e1423e165d5a226f954e49650611745565b168815610b7c576001600160601b038c5b1690611779565b9589610b4c575b6001600160601b036040519116978882526001602083015215156040820152a2610aa8575b5060c435936001600160a01b03858116947f000000000000000000000000000000000000000000000000000000000000000090911690858703610aa45760e435906001600160a01b0382168203610aa057823b15610aa0576108f2928992838a6040519687958694859363798614c560e01b855260048501611786565b03925af1908115610a95578791610a80575b50507f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169261093b9190611779565b823b156104f557604051630357371d60e01b81526001600160a01b03861660048201526024810191909152858160448183875af1908115610a75578691610a60575b5050806109e6575b50507f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169150813b15610519578291602483926040519485938492635dfa302760e11b845260048401525af180156104b8576104a45750f35b608435906001600160a01b03821682036104f557823b156104f557604051630357371d60e01b81526001600160a01b0392909216600483015260248201529084908290604490829084905af1908115610a55578491156109855781610a4a91611326565b61051957825f610985565b6040513d86823e3d90fd5b81610a6a91611326565b61054957845f61097d565b6040513d88823e3d90fd5b81610a8a91611326565b6104f557855f610904565b6040513d89823e3d90fd5b8880fd5b8780fd5b6001600160a01b037f00000000000000000000000000000000000000000000000000000000000000008116916084359182168203610aa45760a435926001600160a01b0384168403610aa057803b15610aa057610b1f938980946040519687958694859363798614c560e01b855260048501611786565b03925af1908115610a75578691610b37575b50610875565b81610b4191611326565b61054957845f610b31565b837f560d0c52fbd067c5a982ded48b390e36145fa047d151c9754c191c003f7cead860206040518d8152a2610850565b6001600160601b0387610842565b909450600435906002821015610aa057610bbd604051926378941d2960e01b8452602435600485015260248401906113ec565b60448201526020816064818b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165af1908115610c46578891610c0b575b50935f6107e2565b90506020813d602011610c3e575b81610c2660209383611326565b81010312610aa457518015158103610aa4575f610c03565b3d9150610c19565b6040513d8a823e3d90fd5b6312d1a35360e31b8452600484fd5b50346104b55760203660031901126104b55760ff604060209260043581528084522054166040519015158152f35b50346110d65736600319016101c081126110d657610180136110d657610cb26112b6565b906101a43591821515908184036110d657610ccb6116cd565b83156111fe575f935b60405160208101907febfdd32b3468dcbfab3617ec47ad42a4aa4c1975cdfe11feac080ef5991f16838252610d0d60408201600461151c565b6101a08152610d1e6101c082611326565b51902094855f525f60205260ff60405f205416156111ef57855f525f60205260405f2060ff198154169055610104356001600160601b03811681036110d657610d68908490611745565b956001600160601b0387169081159485159283611133575b50610124356001600160601b03811681036110d6577f105e5208c2a5d3ff4b60abbc994266539a740605ed5e1423e165d5a226f954e491610dde6001600160601b03610dd0888560609650611745565b168915611125575f90611779565b978780611113575b6110da575b6001600160601b036040519216998a8352602083015215156040820152a261102f575b939450849360c435936001600160a01b038581169491907f000000000000000000000000000000000000000000000000000000000000000016858703610aa45760e435906001600160a01b0382168203610aa057803b15610aa057848991610e8f93838b6040519687958694859363798614c560e01b855260048501611786565b03925af1908115610c4657889161101a575b50506001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001692610ee3916001600160601b0390911690611779565b823b1561057157604051630357371d60e01b81526001600160a01b03871660048201526024810191909152868160448183875af1908115610a95578791611005575b505080610f96575b5050610f37575050f35b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169150813b15610519578291602483926040519485938492635dfa302760e11b845260048401525af180156104b8576104a45750f35b608435906001600160a01b038216820361057157823b1561057157604051630357371d60e01b81526001600160a01b0392909216600483015260248201529085908290604490829084905af190811561056657859115610f2d5781610ffa91611326565b6104c357835f610f2d565b8161100f91611326565b6104f557855f610f25565b8161102491611326565b61057157865f610ea1565b6001600160a01b037f000000000000000000000000000000000000000000000000000000000000000081169660843591821682036110d65760a435976001600160a01b03891689036110d657803b156110d6576110a6985f80946040519b8c958694859363798614c560e01b855260048501611786565b03925af180156110cb5715610e0e579350935f6110c291611326565b5f928490610e0e565b6040513d5f823e3d90fd5b5f80fd5b847f560d0c52fbd067c5a982ded48b390e36145fa047d151c9754c191c003f7cead860206040516001600160601b038b168152a2610deb565b506001600160601b0387161515610de6565b6001600160601b038d610842565b9095506004359060028210156110d657611166604051926378941d2960e01b8452602435600485015260248401906113ec565b60448201526020816064815f7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165af19081156110cb575f916111b4575b50945f610d80565b90506020813d6020116111e7575b816111cf60209383611326565b810103126110d6575180151581036110d6575f6111ac565b3d91506111c2565b6312d1a35360e31b5f5260045ffd5b61120661130f565b93610cd4565b346110d6575f3660031901126110d65760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b346110d65760603660031901126110d65761125f61128e565b6044356001600160a01b03811691908290036110d65760209161128491600435611678565b6040519015158152f35b6024359064ffffffffff821682036110d657565b35906001600160a01b03821682036110d657565b61018435906001600160601b03821682036110d657565b35906001600160601b03821682036110d657565b9181601f840112156110d65782359167ffffffffffffffff83116110d657602083818601950101116110d657565b610124356001600160601b03811681036110d65790565b90601f8019910116810190811067ffffffffffffffff82111761134857604052565b634e487b7160e01b5f52604160045260245ffd5b60443564ffffffffff811681036110d65790565b60a4356001600160a01b03811681036110d65790565b60e4356001600160a01b03811681036110d65790565b60c4356001600160a01b03811681036110d65790565b9284926080959260018060a01b03168552602085015260606040850152816060850152848401375f828201840152601f01601f1916010190565b9060028210156113f95752565b634e487b7160e01b5f52602160045260245ffd5b60043560028110156110d65781611423916113ec565b602435602082015260443564ffffffffff81168091036110d657604082015260643561ffff81168091036110d65760608201526084356001600160a01b038116908190036110d657608082015260a4356001600160a01b038116908190036110d65760a082015260c4356001600160a01b038116908190036110d65760c082015260e4356001600160a01b038116908190036110d65760e0820152610104356001600160601b0381168091036110d657610100820152610124356001600160601b0381168091036110d65761012082015261014435610140820152610164359067ffffffffffffffff82168092036110d6576101600152565b803560028110156110d65782611531916113ec565b60208101356020830152604081013564ffffffffff811681036110d65764ffffffffff16604083015260608101359061ffff82168092036110d6576060830191909152610160906001600160a01b0361158c608083016112a2565b1660808401526001600160a01b036115a660a083016112a2565b1660a08401526001600160a01b036115c060c083016112a2565b1660c08401526001600160a01b036115da60e083016112a2565b1660e08401526001600160601b036115f561010083016112cd565b166101008401526001600160601b0361161161012083016112cd565b1661012084015261014081013561014084015201359067ffffffffffffffff82168092036110d6576101600152565b6001600160a01b0391821681529116602082015264ffffffffff90911660408201526001600160601b03909116606082015260800190565b604051602081019182529192908260ff925f60406001960152606082015263ffffffff8560081c166080820152608081526116b460a082611326565b51902092161b905f52600160205260405f205416151590565b60043560028110156110d65761171f577f00000000000000000000000000000000000000000000000000000000000000005b6001600160a01b0316330361171057565b636d9b353b60e01b5f5260045ffd5b7f00000000000000000000000000000000000000000000000000000000000000006116ff565b906001600160601b03809116911603906001600160601b03821161176557565b634e487b7160e01b5f52601160045260245ffd5b9190820180921161176557565b6001600160a01b039182168152911660208201526001600160601b03909116604082015260600190565b9060043560028110156110d6576044359264ffffffffff841684036110d65760019160ff91604051906117f06020830193602435855260408401906113ec565b606082015263ffffffff8660081c1660808201526080815261181360a082611326565b51902093161b825f5260016020528060405f20541615925f52600160205260405f2090815417905556",
}

// PactBook is an auto generated Go binding around an Ethereum contract.
type PactBook struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *PactBook) GetABI() abi.ABI {
	return c.abi
}

// NewPactBook creates a new instance of PactBook.
func NewPactBook() *PactBook {
	parsed, err := PactBookMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &PactBook{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *PactBook) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(uint32 slotSeconds, uint32 windowSeconds, address notary, address vault, address registry, address orderBook, address performance, address prefetchEscrow, address deliveryEscrow) returns()
func (pactBook *PactBook) PackConstructor(slotSeconds uint32, windowSeconds uint32, notary common.Address, vault common.Address, registry common.Address, orderBook common.Address, performance common.Address, prefetchEscrow common.Address, deliveryEscrow common.Address) []byte {
	enc, err := pactBook.abi.Pack("", slotSeconds, windowSeconds, notary, vault, registry, orderBook, performance, prefetchEscrow, deliveryEscrow)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackSLOTSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb953a918.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function SLOT_SECONDS() view returns(uint256)
func (pactBook *PactBook) PackSLOTSECONDS() []byte {
	enc, err := pactBook.abi.Pack("SLOT_SECONDS")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSLOTSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb953a918.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function SLOT_SECONDS() view returns(uint256)
func (pactBook *PactBook) TryPackSLOTSECONDS() ([]byte, error) {
	return pactBook.abi.Pack("SLOT_SECONDS")
}

// UnpackSLOTSECONDS is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xb953a918.
//
// Solidity: function SLOT_SECONDS() view returns(uint256)
func (pactBook *PactBook) UnpackSLOTSECONDS(data []byte) (*big.Int, error) {
	out, err := pactBook.abi.Unpack("SLOT_SECONDS", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackWINDOWSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4646947d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function WINDOW_SECONDS() view returns(uint256)
func (pactBook *PactBook) PackWINDOWSECONDS() []byte {
	enc, err := pactBook.abi.Pack("WINDOW_SECONDS")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackWINDOWSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4646947d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function WINDOW_SECONDS() view returns(uint256)
func (pactBook *PactBook) TryPackWINDOWSECONDS() ([]byte, error) {
	return pactBook.abi.Pack("WINDOW_SECONDS")
}

// UnpackWINDOWSECONDS is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x4646947d.
//
// Solidity: function WINDOW_SECONDS() view returns(uint256)
func (pactBook *PactBook) UnpackWINDOWSECONDS(data []byte) (*big.Int, error) {
	out, err := pactBook.abi.Unpack("WINDOW_SECONDS", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackClose is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x478b42ab.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function close((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) pact, uint96 paid, bool forfeit) returns()
func (pactBook *PactBook) PackClose(pact Pact, paid *big.Int, forfeit bool) []byte {
	enc, err := pactBook.abi.Pack("close", pact, paid, forfeit)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackClose is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x478b42ab.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function close((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) pact, uint96 paid, bool forfeit) returns()
func (pactBook *PactBook) TryPackClose(pact Pact, paid *big.Int, forfeit bool) ([]byte, error) {
	return pactBook.abi.Pack("close", pact, paid, forfeit)
}

// PackCloseShort is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa466f480.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function closeShort((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) pact, uint96 paid, uint96 spared) returns()
func (pactBook *PactBook) PackCloseShort(pact Pact, paid *big.Int, spared *big.Int) []byte {
	enc, err := pactBook.abi.Pack("closeShort", pact, paid, spared)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCloseShort is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xa466f480.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function closeShort((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) pact, uint96 paid, uint96 spared) returns()
func (pactBook *PactBook) TryPackCloseShort(pact Pact, paid *big.Int, spared *big.Int) ([]byte, error) {
	return pactBook.abi.Pack("closeShort", pact, paid, spared)
}

// PackHolders is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb2c8607c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function holders(bytes32 order, uint40 slot) view returns(uint256 count)
func (pactBook *PactBook) PackHolders(order [32]byte, slot *big.Int) []byte {
	enc, err := pactBook.abi.Pack("holders", order, slot)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackHolders is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb2c8607c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function holders(bytes32 order, uint40 slot) view returns(uint256 count)
func (pactBook *PactBook) TryPackHolders(order [32]byte, slot *big.Int) ([]byte, error) {
	return pactBook.abi.Pack("holders", order, slot)
}

// UnpackHolders is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xb2c8607c.
//
// Solidity: function holders(bytes32 order, uint40 slot) view returns(uint256 count)
func (pactBook *PactBook) UnpackHolders(data []byte) (*big.Int, error) {
	out, err := pactBook.abi.Unpack("holders", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackHolds is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x23e1d9bd.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function holds(bytes32 order, uint40 slot, address edge) view returns(bool)
func (pactBook *PactBook) PackHolds(order [32]byte, slot *big.Int, edge common.Address) []byte {
	enc, err := pactBook.abi.Pack("holds", order, slot, edge)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackHolds is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x23e1d9bd.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function holds(bytes32 order, uint40 slot, address edge) view returns(bool)
func (pactBook *PactBook) TryPackHolds(order [32]byte, slot *big.Int, edge common.Address) ([]byte, error) {
	return pactBook.abi.Pack("holds", order, slot, edge)
}

// UnpackHolds is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x23e1d9bd.
//
// Solidity: function holds(bytes32 order, uint40 slot, address edge) view returns(bool)
func (pactBook *PactBook) UnpackHolds(data []byte) (bool, error) {
	out, err := pactBook.abi.Unpack("holds", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackIsOpen is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7c35be7a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function isOpen(bytes32 pact) view returns(bool)
func (pactBook *PactBook) PackIsOpen(pact [32]byte) []byte {
	enc, err := pactBook.abi.Pack("isOpen", pact)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackIsOpen is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7c35be7a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function isOpen(bytes32 pact) view returns(bool)
func (pactBook *PactBook) TryPackIsOpen(pact [32]byte) ([]byte, error) {
	return pactBook.abi.Pack("isOpen", pact)
}

// UnpackIsOpen is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x7c35be7a.
//
// Solidity: function isOpen(bytes32 pact) view returns(bool)
func (pactBook *PactBook) UnpackIsOpen(data []byte) (bool, error) {
	out, err := pactBook.abi.Unpack("isOpen", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackRegister is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfb82625c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function register((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) pact, bytes registration, bytes commitment) returns()
func (pactBook *PactBook) PackRegister(pact Pact, registration []byte, commitment []byte) []byte {
	enc, err := pactBook.abi.Pack("register", pact, registration, commitment)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRegister is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfb82625c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function register((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) pact, bytes registration, bytes commitment) returns()
func (pactBook *PactBook) TryPackRegister(pact Pact, registration []byte, commitment []byte) ([]byte, error) {
	return pactBook.abi.Pack("register", pact, registration, commitment)
}

// PactBookDepositSpared represents a DepositSpared event raised by the PactBook contract.
type PactBookDepositSpared struct {
	Id     [32]byte
	Amount *big.Int
	Raw    *types.Log // Blockchain specific contextual infos
}

const PactBookDepositSparedEventName = "DepositSpared"

// ContractEventName returns the user-defined event name.
func (PactBookDepositSpared) ContractEventName() string {
	return PactBookDepositSparedEventName
}

// UnpackDepositSparedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event DepositSpared(bytes32 indexed id, uint96 amount)
func (pactBook *PactBook) UnpackDepositSparedEvent(log *types.Log) (*PactBookDepositSpared, error) {
	event := "DepositSpared"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != pactBook.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PactBookDepositSpared)
	if len(log.Data) > 0 {
		if err := pactBook.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range pactBook.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// PactBookPactClosed represents a PactClosed event raised by the PactBook contract.
type PactBookPactClosed struct {
	Id        [32]byte
	Paid      *big.Int
	Forfeited bool
	Restored  bool
	Raw       *types.Log // Blockchain specific contextual infos
}

const PactBookPactClosedEventName = "PactClosed"

// ContractEventName returns the user-defined event name.
func (PactBookPactClosed) ContractEventName() string {
	return PactBookPactClosedEventName
}

// UnpackPactClosedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event PactClosed(bytes32 indexed id, uint96 paid, bool forfeited, bool restored)
func (pactBook *PactBook) UnpackPactClosedEvent(log *types.Log) (*PactBookPactClosed, error) {
	event := "PactClosed"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != pactBook.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PactBookPactClosed)
	if len(log.Data) > 0 {
		if err := pactBook.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range pactBook.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// PactBookPactRegistered represents a PactRegistered event raised by the PactBook contract.
type PactBookPactRegistered struct {
	Id   [32]byte
	Pact Pact
	Raw  *types.Log // Blockchain specific contextual infos
}

const PactBookPactRegisteredEventName = "PactRegistered"

// ContractEventName returns the user-defined event name.
func (PactBookPactRegistered) ContractEventName() string {
	return PactBookPactRegisteredEventName
}

// UnpackPactRegisteredEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event PactRegistered(bytes32 indexed id, (uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) pact)
func (pactBook *PactBook) UnpackPactRegisteredEvent(log *types.Log) (*PactBookPactRegistered, error) {
	event := "PactRegistered"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != pactBook.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PactBookPactRegistered)
	if len(log.Data) > 0 {
		if err := pactBook.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range pactBook.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (pactBook *PactBook) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], pactBook.abi.Errors["NotTheMarket"].ID.Bytes()[:4]) {
		return pactBook.UnpackNotTheMarketError(raw[4:])
	}
	if bytes.Equal(raw[:4], pactBook.abi.Errors["PactNotOpen"].ID.Bytes()[:4]) {
		return pactBook.UnpackPactNotOpenError(raw[4:])
	}
	if bytes.Equal(raw[:4], pactBook.abi.Errors["SlotTaken"].ID.Bytes()[:4]) {
		return pactBook.UnpackSlotTakenError(raw[4:])
	}
	if bytes.Equal(raw[:4], pactBook.abi.Errors["TooLate"].ID.Bytes()[:4]) {
		return pactBook.UnpackTooLateError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// PactBookNotTheMarket represents a NotTheMarket error raised by the PactBook contract.
type PactBookNotTheMarket struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotTheMarket()
func PactBookNotTheMarketErrorID() common.Hash {
	return common.HexToHash("0x6d9b353bc9f4539ece81bcb94ad4983fa61d399edf107cee91d9734e95e5387e")
}

// UnpackNotTheMarketError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotTheMarket()
func (pactBook *PactBook) UnpackNotTheMarketError(raw []byte) (*PactBookNotTheMarket, error) {
	out := new(PactBookNotTheMarket)
	if err := pactBook.abi.UnpackIntoInterface(out, "NotTheMarket", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PactBookPactNotOpen represents a PactNotOpen error raised by the PactBook contract.
type PactBookPactNotOpen struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error PactNotOpen()
func PactBookPactNotOpenErrorID() common.Hash {
	return common.HexToHash("0x968d1a98ca954d0849e43753ef2e46e5608d92f6a56941b159b1f916f43f83ce")
}

// UnpackPactNotOpenError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error PactNotOpen()
func (pactBook *PactBook) UnpackPactNotOpenError(raw []byte) (*PactBookPactNotOpen, error) {
	out := new(PactBookPactNotOpen)
	if err := pactBook.abi.UnpackIntoInterface(out, "PactNotOpen", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PactBookSlotTaken represents a SlotTaken error raised by the PactBook contract.
type PactBookSlotTaken struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error SlotTaken()
func PactBookSlotTakenErrorID() common.Hash {
	return common.HexToHash("0xc0a105b1edc6ce731e746c6313c51289843862f2a6e64221e4b498319338fd67")
}

// UnpackSlotTakenError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error SlotTaken()
func (pactBook *PactBook) UnpackSlotTakenError(raw []byte) (*PactBookSlotTaken, error) {
	out := new(PactBookSlotTaken)
	if err := pactBook.abi.UnpackIntoInterface(out, "SlotTaken", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PactBookTooLate represents a TooLate error raised by the PactBook contract.
type PactBookTooLate struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooLate()
func PactBookTooLateErrorID() common.Hash {
	return common.HexToHash("0xecdd1c29e1637c8bfa8cc1f1073ba3a2f674b640f167e7c16246364c720ada92")
}

// UnpackTooLateError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooLate()
func (pactBook *PactBook) UnpackTooLateError(raw []byte) (*PactBookTooLate, error) {
	out := new(PactBookTooLate)
	if err := pactBook.abi.UnpackIntoInterface(out, "TooLate", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PerformanceMetaData contains all meta data concerning the Performance contract.
var PerformanceMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"slotSeconds\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"windowSeconds\",\"type\":\"uint32\"},{\"internalType\":\"contractNotary\",\"name\":\"notary\",\"type\":\"address\"},{\"internalType\":\"contractRegistry\",\"name\":\"registry\",\"type\":\"address\"},{\"internalType\":\"contractCommittee\",\"name\":\"committee\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"pactBook\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"SLOT_SECONDS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"WINDOW_SECONDS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"}],\"name\":\"noteRollback\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"}],\"name\":\"reputation\",\"outputs\":[{\"internalType\":\"int256\",\"name\":\"\",\"type\":\"int256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"enumTopic\",\"name\":\"topic\",\"type\":\"uint8\"},{\"internalType\":\"bool\",\"name\":\"valid\",\"type\":\"bool\"},{\"components\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"agent\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"signature\",\"type\":\"bytes\"}],\"internalType\":\"structEndorsement\",\"name\":\"member\",\"type\":\"tuple\"}],\"name\":\"vote\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint40\",\"name\":\"period\",\"type\":\"uint40\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"enumTopic\",\"name\":\"topic\",\"type\":\"uint8\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"valid\",\"type\":\"bool\"}],\"name\":\"Judged\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"int256\",\"name\":\"reputation\",\"type\":\"int256\"}],\"name\":\"Rated\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"uint40\",\"name\":\"period\",\"type\":\"uint40\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"enumTopic\",\"name\":\"topic\",\"type\":\"uint8\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"member\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"valid\",\"type\":\"bool\"}],\"name\":\"Voted\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"AlreadyVoted\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"}],\"name\":\"NotAMember\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotTheMarket\",\"type\":\"error\"}]",
	ID:  "4931b898bf4a3b6832fd45d509de132bff",
	Bin: "0x6101403461011857601f610de438819003918201601f19168301916001600160401b0383118484101761011c5780849260c0946040528339810103126101185761004881610130565b9061005560208201610130565b60408201519092906001600160a01b0381168103610118576060830151916001600160a01b0383168303610118576080840151936001600160a01b03851685036101185760a00151946001600160a01b03861686036101185763ffffffff8092166080521660a05260c05260e0526101005261012052604051610ca2908161014282396080518181816101ad0152610c3c015260a05181610247015260c051816104ea015260e0518161044a0152610100518161039c01526101205181606e0152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffd5b519063ffffffff821682036101185756fe6080806040526004361015610012575f80fd5b5f3560e01c9081634646947d14610232575080636ad5d100146101d0578063b953a91814610196578063b9f794511461015f5763bbf4604e14610053575f80fd5b3461015b57602036600319011261015b5761006c61026a565b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316330361014c576001600160a01b03165f81815260208190526040812054600919808201929091128015918312918216911516176101385760328113156100ff57505f516020610c825f395f51905f52602060325b835f525f82528060405f2055604051908152a2005b60311981121561012257505f516020610c825f395f51905f5260206031196100ea565b60205f516020610c825f395f51905f52916100ea565b634e487b7160e01b5f52601160045260245ffd5b636d9b353b60e01b5f5260045ffd5b5f80fd5b3461015b57602036600319011261015b576001600160a01b0361018061026a565b165f525f602052602060405f2054604051908152f35b3461015b575f36600319011261015b5760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b3461015b57608036600319011261015b576101e961026a565b60243590600382101561015b57604435801515810361015b576064359267ffffffffffffffff841161015b576060600319853603011261015b57610230936004019261037f565b005b3461015b575f36600319011261015b576020907f00000000000000000000000000000000000000000000000000000000000000008152f35b600435906001600160a01b038216820361015b57565b6060810190811067ffffffffffffffff82111761029c57604052565b634e487b7160e01b5f52604160045260245ffd5b90601f8019910116810190811067ffffffffffffffff82111761029c57604052565b80518210156102e65760209160051b010190565b634e487b7160e01b5f52603260045260245ffd5b356001600160a01b038116810361015b5790565b906003811015610324575f5260205260405f2090565b634e487b7160e01b5f52602160045260245ffd5b9060028110156102e65760051b0190565b9060038210156103245752565b9192610378604092959464ffffffffff60608601971685526020850190610349565b1515910152565b9390939291925f93641fffffffff610395610c3a565b60031c16927f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316906103cd610c3a565b60405163df4636d960e01b815264ffffffffff9091166004820152935f85602481865afa948515610b0a575f95610b8d575b505f5b8551811080610b5f575b15610421575f19811461013857600101610402565b9596979885518088109081610b53575b5080610b35575b6104418a6102fa565b9015610b1557507f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031661047b8a6102fa565b9060208b019161048a836102fa565b610492610c3a565b92803b1561015b57604051633519bc4b60e21b81526001600160a01b03938416600482015291909216602482015264ffffffffff9290921660448301525f90829060649082905afa8015610b0a57610af5575b508a907f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169061051c906102fa565b6040519460208601907fa0b605905d0ba285cf1134ad687bb70b2aee9631aac7ebb0e15e08de77cbd72d82528c604088015260018060a01b03169586606082015261056a6080820187610349565b89151560a082015260a0815261058160c0826102b0565b51902060408d0135368e9003601e1901811215610af1578d019283359367ffffffffffffffff85116108f8576020019184360383136108f857813b156108f85760848694866040519788968795869463197ff59b60e01b865260018060a01b03166004860152602485015260606044850152816064850152848401378181018301879052601f01601f191681010301915afa801561096257610ad8575b5082905260016020526106348160408c2061030e565b97604051986106428a610280565b60ff815464ffffffffff81168c5260281c16151560208b015260ff6001604051920154818116835260081c16602082015261067e6040826102b0565b60408a01528064ffffffffff8a511603610a7b575b6020890180511580610a5c575b15610a4d5760408a019a8b518d895f14610a3f575060ff60016106d382825b16836106cb8287610338565b511694610338565b9c1b1617809a528c9a8d9b5b8a518d10156107165760018c8e1c168101809111610702576001909c019b6106df565b634e487b7160e01b8f52601160045260248ffd5b90929496989c919395979a999d9b5060018060ff1b0381168103610a2b5761075a878f8e64ffffffffff94604092519060011b1189528b815260016020522061030e565b92511682549065ff00000000008651151560281b169165ffffffffffff19161717825551908a918b5b8c60028210610a0557505050600101556001600160a01b03906107a5906102fa565b16847f84cedca51a98508dedf44f0e5b47f6f75fe2973831837f186db1b76b38265b5e6107da8c604051918291898984610356565b0390a351156109fa5782917fa2c88a46f6e8c0d9fd43bfcfa37ae6e83015242816df7a62019e9897ca258088916108178a60405193849384610356565b0390a285156109f25760015b8186528560205260408620548682820192831291129080158216911516176109de57819060328113156109a557505f516020610c825f395f51905f52602060325b8389528882528060408a2055604051908152a2845b875181101561090b5760018085831c1614610897575b600101610879565b6001600160a01b036108a9828a6102d2565b5116853b156109075760405190636353586b60e01b825260048201528681602481838a5af180156108fc579087916108e3575b505061088f565b816108ed916102b0565b6108f857855f6108dc565b8580fd5b6040513d89823e3d90fd5b8680fd5b50929394915094505f1461097157813b1561096d578291602483926040519485938492636353586b60e01b845260048401525af180156109625761094d575050565b6109588280926102b0565b61095f5750565b80fd5b6040513d84823e3d90fd5b8280fd5b813b1561096d57829160248392604051948593849263c96be4cb60e01b845260048401525af180156109625761094d575050565b6031198112156109c857505f516020610c825f395f51905f526020603119610864565b60205f516020610c825f395f51905f5291610864565b634e487b7160e01b86526011600452602486fd5b600919610823565b505050945050505050565b602090839560ff600194955116915060ff8560031b92831b921b19161794019101610783565b634e487b7160e01b8c52601160045260248cfd5b60016106d360ff80936106bf565b637c9a1cf960e01b8c5260048cfd5b50600160408b0160ff602081835151169251015116178a1c16156106a0565b97506040516040810181811067ffffffffffffffff821117610ac4576040528a81528a602082015260405190610ab082610280565b8982528b6020830152604082015297610693565b634e487b7160e01b8c52604160045260248cfd5b81610ae2916102b0565b610aed57895f61061e565b8980fd5b8480fd5b610b02919b505f906102b0565b5f995f6104e5565b6040513d5f823e3d90fd5b6363a7ccd760e11b5f9081526001600160a01b0391909116600452602490fd5b50610b3f896102fa565b6001600160a01b0383811691161415610438565b6003915010155f610431565b506001600160a01b03610b7282886102d2565b51166001600160a01b03610b858a6102fa565b16141561040c565b9094503d805f833e610b9f81836102b0565b81019060208183031261015b5780519067ffffffffffffffff821161015b570181601f8201121561015b5780519167ffffffffffffffff831161029c578260051b9160405193610bf260208501866102b0565b845260208085019382010191821161015b57602001915b818310610c1a57505050935f6103ff565b82516001600160a01b038116810361015b57815260209283019201610c09565b7f00000000000000000000000000000000000000000000000000000000000000008015610c6d57420464ffffffffff1690565b634e487b7160e01b5f52601260045260245ffdfe13b3211effd6a0e0d15a63dc4ad59e39092629c728e7b23cd832c458a27e9d70",
}

// Performance is an auto generated Go binding around an Ethereum contract.
type Performance struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *Performance) GetABI() abi.ABI {
	return c.abi
}

// NewPerformance creates a new instance of Performance.
func NewPerformance() *Performance {
	parsed, err := PerformanceMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &Performance{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *Performance) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(uint32 slotSeconds, uint32 windowSeconds, address notary, address registry, address committee, address pactBook) returns()
func (performance *Performance) PackConstructor(slotSeconds uint32, windowSeconds uint32, notary common.Address, registry common.Address, committee common.Address, pactBook common.Address) []byte {
	enc, err := performance.abi.Pack("", slotSeconds, windowSeconds, notary, registry, committee, pactBook)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackSLOTSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb953a918.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function SLOT_SECONDS() view returns(uint256)
func (performance *Performance) PackSLOTSECONDS() []byte {
	enc, err := performance.abi.Pack("SLOT_SECONDS")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSLOTSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb953a918.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function SLOT_SECONDS() view returns(uint256)
func (performance *Performance) TryPackSLOTSECONDS() ([]byte, error) {
	return performance.abi.Pack("SLOT_SECONDS")
}

// UnpackSLOTSECONDS is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xb953a918.
//
// Solidity: function SLOT_SECONDS() view returns(uint256)
func (performance *Performance) UnpackSLOTSECONDS(data []byte) (*big.Int, error) {
	out, err := performance.abi.Unpack("SLOT_SECONDS", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackWINDOWSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4646947d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function WINDOW_SECONDS() view returns(uint256)
func (performance *Performance) PackWINDOWSECONDS() []byte {
	enc, err := performance.abi.Pack("WINDOW_SECONDS")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackWINDOWSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4646947d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function WINDOW_SECONDS() view returns(uint256)
func (performance *Performance) TryPackWINDOWSECONDS() ([]byte, error) {
	return performance.abi.Pack("WINDOW_SECONDS")
}

// UnpackWINDOWSECONDS is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x4646947d.
//
// Solidity: function WINDOW_SECONDS() view returns(uint256)
func (performance *Performance) UnpackWINDOWSECONDS(data []byte) (*big.Int, error) {
	out, err := performance.abi.Unpack("WINDOW_SECONDS", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackNoteRollback is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xbbf4604e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function noteRollback(address edge) returns()
func (performance *Performance) PackNoteRollback(edge common.Address) []byte {
	enc, err := performance.abi.Pack("noteRollback", edge)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackNoteRollback is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xbbf4604e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function noteRollback(address edge) returns()
func (performance *Performance) TryPackNoteRollback(edge common.Address) ([]byte, error) {
	return performance.abi.Pack("noteRollback", edge)
}

// PackReputation is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb9f79451.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function reputation(address edge) view returns(int256)
func (performance *Performance) PackReputation(edge common.Address) []byte {
	enc, err := performance.abi.Pack("reputation", edge)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackReputation is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb9f79451.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function reputation(address edge) view returns(int256)
func (performance *Performance) TryPackReputation(edge common.Address) ([]byte, error) {
	return performance.abi.Pack("reputation", edge)
}

// UnpackReputation is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xb9f79451.
//
// Solidity: function reputation(address edge) view returns(int256)
func (performance *Performance) UnpackReputation(data []byte) (*big.Int, error) {
	out, err := performance.abi.Unpack("reputation", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackVote is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6ad5d100.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function vote(address edge, uint8 topic, bool valid, (address,address,bytes) member) returns()
func (performance *Performance) PackVote(edge common.Address, topic uint8, valid bool, member Endorsement) []byte {
	enc, err := performance.abi.Pack("vote", edge, topic, valid, member)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackVote is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6ad5d100.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function vote(address edge, uint8 topic, bool valid, (address,address,bytes) member) returns()
func (performance *Performance) TryPackVote(edge common.Address, topic uint8, valid bool, member Endorsement) ([]byte, error) {
	return performance.abi.Pack("vote", edge, topic, valid, member)
}

// PerformanceJudged represents a Judged event raised by the Performance contract.
type PerformanceJudged struct {
	Period *big.Int
	Edge   common.Address
	Topic  uint8
	Valid  bool
	Raw    *types.Log // Blockchain specific contextual infos
}

const PerformanceJudgedEventName = "Judged"

// ContractEventName returns the user-defined event name.
func (PerformanceJudged) ContractEventName() string {
	return PerformanceJudgedEventName
}

// UnpackJudgedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Judged(uint40 period, address indexed edge, uint8 topic, bool valid)
func (performance *Performance) UnpackJudgedEvent(log *types.Log) (*PerformanceJudged, error) {
	event := "Judged"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != performance.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PerformanceJudged)
	if len(log.Data) > 0 {
		if err := performance.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range performance.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// PerformanceRated represents a Rated event raised by the Performance contract.
type PerformanceRated struct {
	Edge       common.Address
	Reputation *big.Int
	Raw        *types.Log // Blockchain specific contextual infos
}

const PerformanceRatedEventName = "Rated"

// ContractEventName returns the user-defined event name.
func (PerformanceRated) ContractEventName() string {
	return PerformanceRatedEventName
}

// UnpackRatedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Rated(address indexed edge, int256 reputation)
func (performance *Performance) UnpackRatedEvent(log *types.Log) (*PerformanceRated, error) {
	event := "Rated"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != performance.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PerformanceRated)
	if len(log.Data) > 0 {
		if err := performance.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range performance.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// PerformanceVoted represents a Voted event raised by the Performance contract.
type PerformanceVoted struct {
	Period *big.Int
	Edge   common.Address
	Topic  uint8
	Member common.Address
	Valid  bool
	Raw    *types.Log // Blockchain specific contextual infos
}

const PerformanceVotedEventName = "Voted"

// ContractEventName returns the user-defined event name.
func (PerformanceVoted) ContractEventName() string {
	return PerformanceVotedEventName
}

// UnpackVotedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Voted(uint40 period, address indexed edge, uint8 topic, address indexed member, bool valid)
func (performance *Performance) UnpackVotedEvent(log *types.Log) (*PerformanceVoted, error) {
	event := "Voted"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != performance.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PerformanceVoted)
	if len(log.Data) > 0 {
		if err := performance.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range performance.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (performance *Performance) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], performance.abi.Errors["AlreadyVoted"].ID.Bytes()[:4]) {
		return performance.UnpackAlreadyVotedError(raw[4:])
	}
	if bytes.Equal(raw[:4], performance.abi.Errors["NotAMember"].ID.Bytes()[:4]) {
		return performance.UnpackNotAMemberError(raw[4:])
	}
	if bytes.Equal(raw[:4], performance.abi.Errors["NotTheMarket"].ID.Bytes()[:4]) {
		return performance.UnpackNotTheMarketError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// PerformanceAlreadyVoted represents a AlreadyVoted error raised by the Performance contract.
type PerformanceAlreadyVoted struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error AlreadyVoted()
func PerformanceAlreadyVotedErrorID() common.Hash {
	return common.HexToHash("0x7c9a1cf9a16dcf05a5bc0c94f9a596f1f0d88da1be2aa57c1e408b4975357da3")
}

// UnpackAlreadyVotedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error AlreadyVoted()
func (performance *Performance) UnpackAlreadyVotedError(raw []byte) (*PerformanceAlreadyVoted, error) {
	out := new(PerformanceAlreadyVoted)
	if err := performance.abi.UnpackIntoInterface(out, "AlreadyVoted", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PerformanceNotAMember represents a NotAMember error raised by the Performance contract.
type PerformanceNotAMember struct {
	Wallet common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotAMember(address wallet)
func PerformanceNotAMemberErrorID() common.Hash {
	return common.HexToHash("0xc74f99ae608608fe36f55415de276becb198d973e61a153582b23d7478cbe28e")
}

// UnpackNotAMemberError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotAMember(address wallet)
func (performance *Performance) UnpackNotAMemberError(raw []byte) (*PerformanceNotAMember, error) {
	out := new(PerformanceNotAMember)
	if err := performance.abi.UnpackIntoInterface(out, "NotAMember", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PerformanceNotTheMarket represents a NotTheMarket error raised by the Performance contract.
type PerformanceNotTheMarket struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotTheMarket()
func PerformanceNotTheMarketErrorID() common.Hash {
	return common.HexToHash("0x6d9b353bc9f4539ece81bcb94ad4983fa61d399edf107cee91d9734e95e5387e")
}

// UnpackNotTheMarketError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotTheMarket()
func (performance *Performance) UnpackNotTheMarketError(raw []byte) (*PerformanceNotTheMarket, error) {
	out := new(PerformanceNotTheMarket)
	if err := performance.abi.UnpackIntoInterface(out, "NotTheMarket", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PrefetchEscrowMetaData contains all meta data concerning the PrefetchEscrow contract.
var PrefetchEscrowMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"slotSeconds\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"windowSeconds\",\"type\":\"uint32\"},{\"internalType\":\"contractNotary\",\"name\":\"notary\",\"type\":\"address\"},{\"internalType\":\"contractVerifier\",\"name\":\"verifier\",\"type\":\"address\"},{\"internalType\":\"contractPactBook\",\"name\":\"pactBook\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"SLOT_SECONDS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"WINDOW_SECONDS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"enumKind\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"uint16\",\"name\":\"seat\",\"type\":\"uint16\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pay\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"deposit\",\"type\":\"uint96\"},{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"size\",\"type\":\"uint64\"}],\"internalType\":\"structPact\",\"name\":\"holding\",\"type\":\"tuple\"},{\"internalType\":\"bytes\",\"name\":\"acceptance\",\"type\":\"bytes\"}],\"name\":\"accept\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"enumKind\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"uint16\",\"name\":\"seat\",\"type\":\"uint16\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pay\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"deposit\",\"type\":\"uint96\"},{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"size\",\"type\":\"uint64\"}],\"internalType\":\"structPact\",\"name\":\"holding\",\"type\":\"tuple\"}],\"name\":\"challenge\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"holding\",\"type\":\"bytes32\"}],\"name\":\"challenges\",\"outputs\":[{\"internalType\":\"uint64\",\"name\":\"seedBlock\",\"type\":\"uint64\"},{\"internalType\":\"uint8\",\"name\":\"samples\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"seed\",\"type\":\"bytes32\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"holding\",\"type\":\"bytes32\"}],\"name\":\"pin\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"enumKind\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"uint16\",\"name\":\"seat\",\"type\":\"uint16\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pay\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"deposit\",\"type\":\"uint96\"},{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"size\",\"type\":\"uint64\"}],\"internalType\":\"structPact\",\"name\":\"holding\",\"type\":\"tuple\"},{\"internalType\":\"bytes[]\",\"name\":\"openings\",\"type\":\"bytes[]\"}],\"name\":\"prove\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"enumKind\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"uint16\",\"name\":\"seat\",\"type\":\"uint16\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pay\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"deposit\",\"type\":\"uint96\"},{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"size\",\"type\":\"uint64\"}],\"internalType\":\"structPact\",\"name\":\"holding\",\"type\":\"tuple\"}],\"name\":\"rollBack\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"holding\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint64\",\"name\":\"seedBlock\",\"type\":\"uint64\"},{\"indexed\":false,\"internalType\":\"uint8\",\"name\":\"samples\",\"type\":\"uint8\"}],\"name\":\"ChallengeDrawn\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"holding\",\"type\":\"bytes32\"}],\"name\":\"ChallengePinned\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"AlreadyDrawn\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NoSeed\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"PactNotOpen\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooEarly\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooLate\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint8\",\"name\":\"expected\",\"type\":\"uint8\"}],\"name\":\"WrongSampleCount\",\"type\":\"error\"}]",
	ID:  "19bd18fb5ff8a3cdbe5f401797fd531bec",
	Bin: "0x6101203461011057601f610dd838819003918201601f19168301916001600160401b038311848410176101145780849260a0946040528339810103126101105761004881610128565b9061005560208201610128565b604082015190926001600160a01b0382168203610110576060830151926001600160a01b03841684036101105760800151936001600160a01b03851685036101105763ffffffff8092166080521660a05260c05260e05261010052604051610c9e908161013a8239608051818181610368015281816103a80152610819015260a051818181610680015261083b015260c0518161059f015260e051816101d50152610100518181816106ed01528181610a130152610b7e0152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffd5b519063ffffffff821682036101105756fe60806040526004361015610011575f80fd5b5f5f3560e01c80634313dc54146106a35780634646947d146106685780636d02c4021461052a578063930e257e1461038b578063b953a91814610350578063bd7459f614610127578063c1e69b66146100dd5763d3930f8514610072575f80fd5b346100da5760203660031901126100da5760043561008f81610bf8565b80156100cb578183528260205260016040842001557f33e5874b25f0e19391e6f250942637bce4bcb460189349f02fa5ad1bb49d3d108280a280f35b636a35b3b160e11b8352600483fd5b80fd5b50346100da5760203660031901126100da576040606091600435815280602052206001815491015460ff604051926001600160401b038116845260401c1660208301526040820152f35b50346100da5736600319016101a081126102a757610180136100da57610184356001600160401b0381116102a757366023820112156102a7578060040135906001600160401b03821161034c578160051b9136602484840101116103485761018d610ab8565b9261019784610bf8565b928315610339578486528560205260ff604087205460401c1683148587528660205260ff604088205460401c16901561032757506001600160a01b037f00000000000000000000000000000000000000000000000000000000000000001692610164356001600160401b0381169081900361032357843b156103235792818896959460409493945196630b9faec560e11b885260848801916101443560048a015260248901526044880152608060648801525260a4808601918601019260248301928790604219813603015b8383106102b65750505050505083918380809303915afa80156102ab57610292575b5061028f826109f1565b80f35b8161029c916107b8565b6102a757815f610285565b5080fd5b6040513d84823e3d90fd5b9193959092949697985060a31989820301865286358281121561031f57830190604460248301359201916001600160401b03811161031b57803603831361031b5761030760209283926001956107ed565b98019601930190918a989796959492610263565b8c80fd5b8b80fd5b8780fd5b637721573760e01b8752600452602486fd5b636a35b3b160e11b8652600486fd5b8380fd5b8280fd5b50346100da57806003193601126100da5760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b50346100da576101803660031901126100da576103a6610ab8565b7f000000000000000000000000000000000000000000000000000000000000000080156105165764ffffffffff806103dc6107a4565b16914204161115610507578082528160205260408220805460ff8160401c1680155f1461048e575050805460ff60401b1916681000000000000000001781555b6001430180431161047a577f89b69b5acc93d6dc62efad6d41fc2b081dfb9156ce671d980c4a5fdbfcdcfeb99160ff6001600160401b036040931691826001600160401b0319825416178091558351928352831c166020820152a280f35b634e487b7160e01b84526011600452602484fd5b6001600160401b0382164311806104f7575b156104e8576040116104b3575b5061041c565b80603f1c60fe6101fe821691160361047a57815460ff60401b191660019190911b68fe0000000000000000161781555f6104ad565b63097e1d9b60e01b8552600485fd5b5061050184610bf8565b156104a0565b63085de62560e01b8252600482fd5b634e487b7160e01b83526012600452602483fd5b50346100da5736600319016101a081126102a757610180136100da57610184356001600160401b0381116102a757366023820112156102a757818160040135916001600160401b0383116102a75736602484830101116102a75761058c6109a1565b926001600160a01b0360a43581811692917f000000000000000000000000000000000000000000000000000000000000000016908390036106645760405160208101907f4229d5695fc6cc9ec7e54443d732201757efb858257eb7a2adf37f82fab07bd78252876040820152604081526106076060826107b8565b519020813b156106605785936106486040519687958694859463197ff59b60e01b8652600486015260248501526060604485015260246064850192016107ed565b03915afa80156102ab57610292575061028f826109f1565b8580fd5b8480fd5b50346100da57806003193601126100da5760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b503461077957610180366003190112610779576106c66106c16107a4565b61080d565b15610795576106d36109a1565b805f525f60205260ff60405f205460401c1661077d575b507f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316803b15610779575f80916101c46040518094819363478b42ab60e01b835261074160048401600461088c565b8161018484015260016101a48401525af1801561076e57610760575080f35b61076c91505f906107b8565b005b6040513d5f823e3d90fd5b5f80fd5b5f525f6020525f60016040822082815501555f6106ea565b63085de62560e01b5f5260045ffd5b60443564ffffffffff811681036107795790565b90601f801991011681019081106001600160401b038211176107d957604052565b634e487b7160e01b5f52604160045260245ffd5b908060209392818452848401375f828201840152601f01601f1916010190565b64ffffffffff166002017f0000000000000000000000000000000000000000000000000000000000000000027f000000000000000000000000000000000000000000000000000000000000000060011b0142101590565b35906001600160a01b038216820361077957565b35906001600160601b038216820361077957565b8035600281101561077957825260208101356020830152604081013564ffffffffff811680910361077957604083015260608101359061ffff8216809203610779576060830191909152610160906001600160a01b036108ee60808301610864565b1660808401526001600160a01b0361090860a08301610864565b1660a08401526001600160a01b0361092260c08301610864565b1660c08401526001600160a01b0361093c60e08301610864565b1660e08401526001600160601b036109576101008301610878565b166101008401526001600160601b036109736101208301610878565b166101208401526101408101356101408401520135906001600160401b038216809203610779576101600152565b60405160208101907febfdd32b3468dcbfab3617ec47ad42a4aa4c1975cdfe11feac080ef5991f168382526109da60408201600461088c565b6101a081526109eb6101c0826107b8565b51902090565b805f525f60205260ff60405f205460401c16610aa0575b506001600160a01b037f000000000000000000000000000000000000000000000000000000000000000016610104356001600160601b038116908181036107795750813b15610779575f916101c48392604051948593849263478b42ab60e01b8452610a7860048501600461088c565b610184840152816101a48401525af1801561076e57610a945750565b5f610a9e916107b8565b565b5f525f6020525f60016040822082815501555f610a08565b60405160208101907febfdd32b3468dcbfab3617ec47ad42a4aa4c1975cdfe11feac080ef5991f16838252610af160408201600461088c565b6101a08152610b026101c0826107b8565b5190209081600435600281101561077957159081610b5f575b5015610b505760443564ffffffffff8116810361077957610b3b9061080d565b610b4157565b63ecdd1c2960e01b5f5260045ffd5b6312d1a35360e31b5f5260045ffd5b604051633e1adf3d60e11b8152600481019190915290506020816024817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa90811561076e575f91610bbd575b505f610b1b565b90506020813d602011610bf0575b81610bd8602093836107b8565b8101031261077957518015158103610779575f610bb6565b3d9150610bcb565b805f525f60205260405f2080549060ff8260401c16158015610c91575b610c8757506001600160401b0316610101814303105f14610c5d5740905b81610c3e5750505f90565b60405190602082019283526040820152604081526109eb6060826107b8565b5f525f602052602080805f71f90827f1c53a10cb7a02335b1753200029355afa5060205190610c33565b6001015492915050565b5060018101541515610c1556",
}

// PrefetchEscrow is an auto generated Go binding around an Ethereum contract.
type PrefetchEscrow struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *PrefetchEscrow) GetABI() abi.ABI {
	return c.abi
}

// NewPrefetchEscrow creates a new instance of PrefetchEscrow.
func NewPrefetchEscrow() *PrefetchEscrow {
	parsed, err := PrefetchEscrowMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &PrefetchEscrow{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *PrefetchEscrow) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(uint32 slotSeconds, uint32 windowSeconds, address notary, address verifier, address pactBook) returns()
func (prefetchEscrow *PrefetchEscrow) PackConstructor(slotSeconds uint32, windowSeconds uint32, notary common.Address, verifier common.Address, pactBook common.Address) []byte {
	enc, err := prefetchEscrow.abi.Pack("", slotSeconds, windowSeconds, notary, verifier, pactBook)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackSLOTSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb953a918.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function SLOT_SECONDS() view returns(uint256)
func (prefetchEscrow *PrefetchEscrow) PackSLOTSECONDS() []byte {
	enc, err := prefetchEscrow.abi.Pack("SLOT_SECONDS")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSLOTSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb953a918.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function SLOT_SECONDS() view returns(uint256)
func (prefetchEscrow *PrefetchEscrow) TryPackSLOTSECONDS() ([]byte, error) {
	return prefetchEscrow.abi.Pack("SLOT_SECONDS")
}

// UnpackSLOTSECONDS is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xb953a918.
//
// Solidity: function SLOT_SECONDS() view returns(uint256)
func (prefetchEscrow *PrefetchEscrow) UnpackSLOTSECONDS(data []byte) (*big.Int, error) {
	out, err := prefetchEscrow.abi.Unpack("SLOT_SECONDS", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackWINDOWSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4646947d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function WINDOW_SECONDS() view returns(uint256)
func (prefetchEscrow *PrefetchEscrow) PackWINDOWSECONDS() []byte {
	enc, err := prefetchEscrow.abi.Pack("WINDOW_SECONDS")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackWINDOWSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4646947d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function WINDOW_SECONDS() view returns(uint256)
func (prefetchEscrow *PrefetchEscrow) TryPackWINDOWSECONDS() ([]byte, error) {
	return prefetchEscrow.abi.Pack("WINDOW_SECONDS")
}

// UnpackWINDOWSECONDS is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x4646947d.
//
// Solidity: function WINDOW_SECONDS() view returns(uint256)
func (prefetchEscrow *PrefetchEscrow) UnpackWINDOWSECONDS(data []byte) (*big.Int, error) {
	out, err := prefetchEscrow.abi.Unpack("WINDOW_SECONDS", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackAccept is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6d02c402.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function accept((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) holding, bytes acceptance) returns()
func (prefetchEscrow *PrefetchEscrow) PackAccept(holding Pact, acceptance []byte) []byte {
	enc, err := prefetchEscrow.abi.Pack("accept", holding, acceptance)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAccept is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6d02c402.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function accept((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) holding, bytes acceptance) returns()
func (prefetchEscrow *PrefetchEscrow) TryPackAccept(holding Pact, acceptance []byte) ([]byte, error) {
	return prefetchEscrow.abi.Pack("accept", holding, acceptance)
}

// PackChallenge is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x930e257e.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function challenge((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) holding) returns()
func (prefetchEscrow *PrefetchEscrow) PackChallenge(holding Pact) []byte {
	enc, err := prefetchEscrow.abi.Pack("challenge", holding)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackChallenge is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x930e257e.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function challenge((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) holding) returns()
func (prefetchEscrow *PrefetchEscrow) TryPackChallenge(holding Pact) ([]byte, error) {
	return prefetchEscrow.abi.Pack("challenge", holding)
}

// PackChallenges is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc1e69b66.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function challenges(bytes32 holding) view returns(uint64 seedBlock, uint8 samples, bytes32 seed)
func (prefetchEscrow *PrefetchEscrow) PackChallenges(holding [32]byte) []byte {
	enc, err := prefetchEscrow.abi.Pack("challenges", holding)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackChallenges is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc1e69b66.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function challenges(bytes32 holding) view returns(uint64 seedBlock, uint8 samples, bytes32 seed)
func (prefetchEscrow *PrefetchEscrow) TryPackChallenges(holding [32]byte) ([]byte, error) {
	return prefetchEscrow.abi.Pack("challenges", holding)
}

// ChallengesOutput serves as a container for the return parameters of contract
// method Challenges.
type ChallengesOutput struct {
	SeedBlock uint64
	Samples   uint8
	Seed      [32]byte
}

// UnpackChallenges is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xc1e69b66.
//
// Solidity: function challenges(bytes32 holding) view returns(uint64 seedBlock, uint8 samples, bytes32 seed)
func (prefetchEscrow *PrefetchEscrow) UnpackChallenges(data []byte) (ChallengesOutput, error) {
	out, err := prefetchEscrow.abi.Unpack("challenges", data)
	outstruct := new(ChallengesOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.SeedBlock = *abi.ConvertType(out[0], new(uint64)).(*uint64)
	outstruct.Samples = *abi.ConvertType(out[1], new(uint8)).(*uint8)
	outstruct.Seed = *abi.ConvertType(out[2], new([32]byte)).(*[32]byte)
	return *outstruct, nil
}

// PackPin is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd3930f85.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function pin(bytes32 holding) returns()
func (prefetchEscrow *PrefetchEscrow) PackPin(holding [32]byte) []byte {
	enc, err := prefetchEscrow.abi.Pack("pin", holding)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackPin is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd3930f85.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function pin(bytes32 holding) returns()
func (prefetchEscrow *PrefetchEscrow) TryPackPin(holding [32]byte) ([]byte, error) {
	return prefetchEscrow.abi.Pack("pin", holding)
}

// PackProve is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xbd7459f6.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function prove((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) holding, bytes[] openings) returns()
func (prefetchEscrow *PrefetchEscrow) PackProve(holding Pact, openings [][]byte) []byte {
	enc, err := prefetchEscrow.abi.Pack("prove", holding, openings)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackProve is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xbd7459f6.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function prove((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) holding, bytes[] openings) returns()
func (prefetchEscrow *PrefetchEscrow) TryPackProve(holding Pact, openings [][]byte) ([]byte, error) {
	return prefetchEscrow.abi.Pack("prove", holding, openings)
}

// PackRollBack is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4313dc54.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function rollBack((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) holding) returns()
func (prefetchEscrow *PrefetchEscrow) PackRollBack(holding Pact) []byte {
	enc, err := prefetchEscrow.abi.Pack("rollBack", holding)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRollBack is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4313dc54.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function rollBack((uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) holding) returns()
func (prefetchEscrow *PrefetchEscrow) TryPackRollBack(holding Pact) ([]byte, error) {
	return prefetchEscrow.abi.Pack("rollBack", holding)
}

// PrefetchEscrowChallengeDrawn represents a ChallengeDrawn event raised by the PrefetchEscrow contract.
type PrefetchEscrowChallengeDrawn struct {
	Holding   [32]byte
	SeedBlock uint64
	Samples   uint8
	Raw       *types.Log // Blockchain specific contextual infos
}

const PrefetchEscrowChallengeDrawnEventName = "ChallengeDrawn"

// ContractEventName returns the user-defined event name.
func (PrefetchEscrowChallengeDrawn) ContractEventName() string {
	return PrefetchEscrowChallengeDrawnEventName
}

// UnpackChallengeDrawnEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event ChallengeDrawn(bytes32 indexed holding, uint64 seedBlock, uint8 samples)
func (prefetchEscrow *PrefetchEscrow) UnpackChallengeDrawnEvent(log *types.Log) (*PrefetchEscrowChallengeDrawn, error) {
	event := "ChallengeDrawn"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != prefetchEscrow.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PrefetchEscrowChallengeDrawn)
	if len(log.Data) > 0 {
		if err := prefetchEscrow.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range prefetchEscrow.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// PrefetchEscrowChallengePinned represents a ChallengePinned event raised by the PrefetchEscrow contract.
type PrefetchEscrowChallengePinned struct {
	Holding [32]byte
	Raw     *types.Log // Blockchain specific contextual infos
}

const PrefetchEscrowChallengePinnedEventName = "ChallengePinned"

// ContractEventName returns the user-defined event name.
func (PrefetchEscrowChallengePinned) ContractEventName() string {
	return PrefetchEscrowChallengePinnedEventName
}

// UnpackChallengePinnedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event ChallengePinned(bytes32 indexed holding)
func (prefetchEscrow *PrefetchEscrow) UnpackChallengePinnedEvent(log *types.Log) (*PrefetchEscrowChallengePinned, error) {
	event := "ChallengePinned"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != prefetchEscrow.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(PrefetchEscrowChallengePinned)
	if len(log.Data) > 0 {
		if err := prefetchEscrow.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range prefetchEscrow.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (prefetchEscrow *PrefetchEscrow) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], prefetchEscrow.abi.Errors["AlreadyDrawn"].ID.Bytes()[:4]) {
		return prefetchEscrow.UnpackAlreadyDrawnError(raw[4:])
	}
	if bytes.Equal(raw[:4], prefetchEscrow.abi.Errors["NoSeed"].ID.Bytes()[:4]) {
		return prefetchEscrow.UnpackNoSeedError(raw[4:])
	}
	if bytes.Equal(raw[:4], prefetchEscrow.abi.Errors["PactNotOpen"].ID.Bytes()[:4]) {
		return prefetchEscrow.UnpackPactNotOpenError(raw[4:])
	}
	if bytes.Equal(raw[:4], prefetchEscrow.abi.Errors["TooEarly"].ID.Bytes()[:4]) {
		return prefetchEscrow.UnpackTooEarlyError(raw[4:])
	}
	if bytes.Equal(raw[:4], prefetchEscrow.abi.Errors["TooLate"].ID.Bytes()[:4]) {
		return prefetchEscrow.UnpackTooLateError(raw[4:])
	}
	if bytes.Equal(raw[:4], prefetchEscrow.abi.Errors["WrongSampleCount"].ID.Bytes()[:4]) {
		return prefetchEscrow.UnpackWrongSampleCountError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// PrefetchEscrowAlreadyDrawn represents a AlreadyDrawn error raised by the PrefetchEscrow contract.
type PrefetchEscrowAlreadyDrawn struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error AlreadyDrawn()
func PrefetchEscrowAlreadyDrawnErrorID() common.Hash {
	return common.HexToHash("0x097e1d9ba4b5ba8bf231c86f64a201fca56ded404c547cee193a09407724e566")
}

// UnpackAlreadyDrawnError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error AlreadyDrawn()
func (prefetchEscrow *PrefetchEscrow) UnpackAlreadyDrawnError(raw []byte) (*PrefetchEscrowAlreadyDrawn, error) {
	out := new(PrefetchEscrowAlreadyDrawn)
	if err := prefetchEscrow.abi.UnpackIntoInterface(out, "AlreadyDrawn", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PrefetchEscrowNoSeed represents a NoSeed error raised by the PrefetchEscrow contract.
type PrefetchEscrowNoSeed struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NoSeed()
func PrefetchEscrowNoSeedErrorID() common.Hash {
	return common.HexToHash("0xd46b67629292245bfadc318b35d69cd1b4fed79a01bf73d9db95f9169f80b2c9")
}

// UnpackNoSeedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NoSeed()
func (prefetchEscrow *PrefetchEscrow) UnpackNoSeedError(raw []byte) (*PrefetchEscrowNoSeed, error) {
	out := new(PrefetchEscrowNoSeed)
	if err := prefetchEscrow.abi.UnpackIntoInterface(out, "NoSeed", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PrefetchEscrowPactNotOpen represents a PactNotOpen error raised by the PrefetchEscrow contract.
type PrefetchEscrowPactNotOpen struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error PactNotOpen()
func PrefetchEscrowPactNotOpenErrorID() common.Hash {
	return common.HexToHash("0x968d1a98ca954d0849e43753ef2e46e5608d92f6a56941b159b1f916f43f83ce")
}

// UnpackPactNotOpenError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error PactNotOpen()
func (prefetchEscrow *PrefetchEscrow) UnpackPactNotOpenError(raw []byte) (*PrefetchEscrowPactNotOpen, error) {
	out := new(PrefetchEscrowPactNotOpen)
	if err := prefetchEscrow.abi.UnpackIntoInterface(out, "PactNotOpen", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PrefetchEscrowTooEarly represents a TooEarly error raised by the PrefetchEscrow contract.
type PrefetchEscrowTooEarly struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooEarly()
func PrefetchEscrowTooEarlyErrorID() common.Hash {
	return common.HexToHash("0x085de625ed51bbce95c12627fc263453b8d214878d184bd1eaa2cc357a507a30")
}

// UnpackTooEarlyError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooEarly()
func (prefetchEscrow *PrefetchEscrow) UnpackTooEarlyError(raw []byte) (*PrefetchEscrowTooEarly, error) {
	out := new(PrefetchEscrowTooEarly)
	if err := prefetchEscrow.abi.UnpackIntoInterface(out, "TooEarly", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PrefetchEscrowTooLate represents a TooLate error raised by the PrefetchEscrow contract.
type PrefetchEscrowTooLate struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooLate()
func PrefetchEscrowTooLateErrorID() common.Hash {
	return common.HexToHash("0xecdd1c29e1637c8bfa8cc1f1073ba3a2f674b640f167e7c16246364c720ada92")
}

// UnpackTooLateError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooLate()
func (prefetchEscrow *PrefetchEscrow) UnpackTooLateError(raw []byte) (*PrefetchEscrowTooLate, error) {
	out := new(PrefetchEscrowTooLate)
	if err := prefetchEscrow.abi.UnpackIntoInterface(out, "TooLate", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// PrefetchEscrowWrongSampleCount represents a WrongSampleCount error raised by the PrefetchEscrow contract.
type PrefetchEscrowWrongSampleCount struct {
	Expected uint8
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WrongSampleCount(uint8 expected)
func PrefetchEscrowWrongSampleCountErrorID() common.Hash {
	return common.HexToHash("0x772157373a391cb4f8f496655182699326cc9c8145d5bb67612c511330b18c01")
}

// UnpackWrongSampleCountError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WrongSampleCount(uint8 expected)
func (prefetchEscrow *PrefetchEscrow) UnpackWrongSampleCountError(raw []byte) (*PrefetchEscrowWrongSampleCount, error) {
	out := new(PrefetchEscrowWrongSampleCount)
	if err := prefetchEscrow.abi.UnpackIntoInterface(out, "WrongSampleCount", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryMetaData contains all meta data concerning the Registry contract.
var RegistryMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"slotSeconds\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"windowSeconds\",\"type\":\"uint32\"},{\"internalType\":\"address[4]\",\"name\":\"books\",\"type\":\"address[4]\"},{\"internalType\":\"address\",\"name\":\"admitter\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"ADMITTER\",\"outputs\":[{\"internalType\":\"address\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"SLOT_SECONDS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"WINDOW_SECONDS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"internalType\":\"bool\",\"name\":\"admitted\",\"type\":\"bool\"}],\"name\":\"admit\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"agent\",\"type\":\"address\"}],\"name\":\"agents\",\"outputs\":[{\"internalType\":\"uint96\",\"name\":\"cap\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"spent\",\"type\":\"uint96\"},{\"internalType\":\"uint40\",\"name\":\"lastSlot\",\"type\":\"uint40\"},{\"internalType\":\"uint96\",\"name\":\"funded\",\"type\":\"uint96\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"agent\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"cap\",\"type\":\"uint96\"}],\"name\":\"authorize\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"agent\",\"type\":\"address\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"}],\"name\":\"checkAgent\",\"outputs\":[],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"internalType\":\"enumRole\",\"name\":\"role\",\"type\":\"uint8\"},{\"components\":[{\"internalType\":\"address\",\"name\":\"operator\",\"type\":\"address\"},{\"internalType\":\"string\",\"name\":\"url\",\"type\":\"string\"},{\"internalType\":\"string\",\"name\":\"ipfs\",\"type\":\"string\"},{\"internalType\":\"bytes32\",\"name\":\"encryptionKey\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"capacity\",\"type\":\"uint64\"}],\"internalType\":\"structProfile\",\"name\":\"profile\",\"type\":\"tuple\"}],\"name\":\"enroll\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"agent\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"fund\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"}],\"name\":\"isAdmitted\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"internalType\":\"enumRole\",\"name\":\"\",\"type\":\"uint8\"}],\"name\":\"isEnrolled\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"internalType\":\"bool\",\"name\":\"operated\",\"type\":\"bool\"}],\"name\":\"operate\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"operator\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"}],\"name\":\"operates\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"agent\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"amount\",\"type\":\"uint96\"}],\"name\":\"refund\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"internalType\":\"enumRole\",\"name\":\"role\",\"type\":\"uint8\"}],\"name\":\"resign\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"agent\",\"type\":\"address\"}],\"name\":\"revoke\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"agent\",\"type\":\"address\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"uint96\",\"name\":\"amount\",\"type\":\"uint96\"}],\"name\":\"spend\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"admitted\",\"type\":\"bool\"}],\"name\":\"Admitted\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"agent\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint96\",\"name\":\"cap\",\"type\":\"uint96\"}],\"name\":\"AgentAuthorized\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"agent\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint40\",\"name\":\"lastSlot\",\"type\":\"uint40\"}],\"name\":\"AgentRevoked\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"enumRole\",\"name\":\"role\",\"type\":\"uint8\"},{\"components\":[{\"internalType\":\"address\",\"name\":\"operator\",\"type\":\"address\"},{\"internalType\":\"string\",\"name\":\"url\",\"type\":\"string\"},{\"internalType\":\"string\",\"name\":\"ipfs\",\"type\":\"string\"},{\"internalType\":\"bytes32\",\"name\":\"encryptionKey\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"capacity\",\"type\":\"uint64\"}],\"indexed\":false,\"internalType\":\"structProfile\",\"name\":\"profile\",\"type\":\"tuple\"}],\"name\":\"Enrolled\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"operator\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"operated\",\"type\":\"bool\"}],\"name\":\"Operated\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"enumRole\",\"name\":\"role\",\"type\":\"uint8\"}],\"name\":\"Resigned\",\"type\":\"event\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"agent\",\"type\":\"address\"}],\"name\":\"AgentWasRevoked\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"agent\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"left\",\"type\":\"uint96\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"CapExceeded\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint96\",\"name\":\"cap\",\"type\":\"uint96\"}],\"name\":\"CapOnlyRises\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"}],\"name\":\"NotAdmitted\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"agent\",\"type\":\"address\"}],\"name\":\"NotAnAgent\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"operator\",\"type\":\"address\"}],\"name\":\"NotOperatedBy\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotTheAdmitter\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotTheMarket\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"ProfileTooLong\",\"type\":\"error\"}]",
	ID:  "8cba0c3528a665bdeee00a8b352e0f1ef3",
	Bin: "0x6101606040523461016c576040516112493881900390601f8201601f19168301906001600160401b038211848310176101705782916040528339810160e08282031261016c5761004e82610184565b61005a60208401610184565b9082605f8501121561016c5760405192608084016001600160401b0381118582101761017057604052839460c0810191821161016c57604001945b818610610154575063ffffffff92916100ae8492610195565b855160208701516040808901516060909901516001600160a01b0390811660e05298891660c05290881660a0529616608052911661010052911661012052610140525161109f90816101aa823960805181610f0c015260a05181610e50015260c05181610eda015260e05181610ea801526101005181818161025001526104f00152610120518161069e0152610140518181816102e10152818161085f01526109050152f35b6020809161016188610195565b815201950194610095565b5f80fd5b634e487b7160e01b5f52604160045260245ffd5b519063ffffffff8216820361016c57565b51906001600160a01b038216820361016c5756fe60806040526004361015610011575f80fd5b5f3560e01c80633547e4bd1461088e578063368d1f051461084a5780633d12d21b146107f357806343fd80fd146106c15780634646947d1461068757806354c8e588146105f65780636e85141c146105a857806374a8f1031461049f578063798614c5146103e15780638b9b8974146102d15780639657c5ab146102b05780639d39ed4d14610273578063b953a91814610239578063be899c8914610204578063cbf0e1f914610148578063d233fb381461010c5763d466f12c146100d4575f80fd5b34610108576060366003190112610108576101066100f0610b02565b6100f8610b18565b610100610b2e565b91610ddc565b005b5f80fd5b34610108576020366003190112610108576001600160a01b0361012d610b02565b165f525f602052602060ff60405f2054166040519015158152f35b346101085761015636610b42565b906101998215928380946101e2575b6101d4575b335f52600160205260405f2060018060a01b0384165f5260205260405f209060ff801983541691151516179055565b604051911582526001600160a01b03169033907fd5280f526ef12dbbd0dbf7196c3395d5e2232f5aa335fd966c03e670b4b6451790602090a3005b6101dd83610fae565b61016a565b506001600160a01b038381165f90815260046020526040902054163314610165565b3461010857606036600319011261010857610106610220610b02565b610228610b18565b610230610e4d565b60443591610cfe565b34610108575f3660031901126101085760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b3461010857602060ff6102a461028836610b71565b6001600160a01b039091165f9081526002855260409020610ba0565b54166040519015158152f35b34610108576101066102c136610b71565b906102cc3382610d71565b611024565b34610108576102df36610b42565b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031633036103d2576001600160a01b0382165f818152602081905260409020805460ff191660ff841515161790557f1d1d38222c11e27b3dd3d0739557cfd2d0ce8911bc65058350de7d75f0a55124602060405193159384158152a25f5b81806103c4575b156101065760ff81169060048210156103b05761038b60ff9285611024565b1660ff811461039c57600101610365565b634e487b7160e01b5f52601160045260245ffd5b634e487b7160e01b5f52602160045260245ffd5b50600360ff8216111561036c565b63b8fca11d60e01b5f5260045ffd5b34610108576060366003190112610108576103fa610b02565b610402610b18565b90604435906001600160601b03821682036101085761041f610e4d565b6001600160a01b039081169290811683900361043757005b610106925f52600360205260405f209060018060a01b03165f5260205261046f60405f20916001600160601b03835460601c16610cde565b81546bffffffffffffffffffffffff60601b191660609190911b6bffffffffffffffffffffffff60601b16179055565b34610108576020366003190112610108576104b8610b02565b335f52600360205260405f2060018060a01b0382165f5260205260405f206104ee823364ffffffffff80855460c01c1614610cb1565b7f000000000000000000000000000000000000000000000000000000000000000080156105945764ffffffffff600191420416019064ffffffffff821161039c57805464ffffffffff60c01b191660c092831b64ffffffffff60c01b161790819055604051911c64ffffffffff1681526001600160a01b039091169033907f422369562e36bfbbdb3cc40ce950f76ea2ee4d55c017f2297092051670ecd28b90602090a3005b634e487b7160e01b5f52601260045260245ffd5b34610108576080366003190112610108576105c1610b02565b6105c9610b18565b6105d1610b2e565b606435916001600160601b038316830361010857610106936105f1610e4d565b610c48565b346101085760403660031901126101085761060f610b02565b610617610b18565b9060018060a01b03165f52600360205260405f209060018060a01b03165f52602052608060405f206001600160601b03600182549201541664ffffffffff604051926001600160601b03811684526001600160601b038160601c16602085015260c01c1660408301526060820152f35b34610108575f3660031901126101085760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b34610108576040366003190112610108576106da610b02565b602435906001600160601b03821680920361010857335f52600360205260405f2060018060a01b0382165f5260205260405f20805464ffffffffff8160c01c1680159081156107e4575b50156107c6576001600160601b03168084106107b45750805464ffffffffff60c01b1984167fffffff0000000000ffffffffffffffffffffffff0000000000000000000000009091161764ffffffffff60c01b1790556040519182526001600160a01b03169033907fab3a27f2fde66d0e8a49bea2f214d959c9be4e9fc9e237cd659f852da9b754d890602090a3005b63a0da0b3360e01b5f5260045260245ffd5b63b3c61ebb60e01b5f9081526001600160a01b038416600452602490fd5b64ffffffffff91501485610724565b346101085760403660031901126101085761080c610b02565b610814610b18565b9060018060a01b03165f52600160205260405f209060018060a01b03165f52602052602060ff60405f2054166040519015158152f35b34610108575f366003190112610108576040517f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b34610108576060366003190112610108576108a7610b02565b6024356004811015610108576044359067ffffffffffffffff821161010857816004019260a06003198436030112610108576108e33382610d71565b602483016101006108f48287610bb6565b9050111580610ae8575b15610ad9577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316158015610ab8575b15610a97578435946001600160a01b03861692838703610108576001600160a01b0316958387148015610a77575b15610a6457839060018614610a42575b875f5260026020526109888660405f20610ba0565b600160ff198254161790556109a06040518097610be9565b6040602087015203610108576109e36109d86109c76109f594608496604089015284610bf6565b60a0606089015260e0880191610c28565b916044870190610bf6565b858303603f1901608087015290610c28565b92606481013560a0840152013567ffffffffffffffff8116809103610108577f329408c582c5a6acbc78ef8f03d90d2b84a645b6235d95a07fc79fe684e70f1a92829160c08301520390a2005b5f88815260046020526040902080546001600160a01b03191683179055610973565b836310099d3560e11b5f5260045260245ffd5b50835f52600160205260405f20875f5260205260ff60405f205416610963565b5063f9eb745360e01b5f9081526001600160a01b0391909116600452602490fd5b506001600160a01b0382165f9081526020819052604090205460ff16610935565b6358b5df5560e01b5f5260045ffd5b50610100610af96044860187610bb6565b905011156108fe565b600435906001600160a01b038216820361010857565b602435906001600160a01b038216820361010857565b6044359064ffffffffff8216820361010857565b6040906003190112610108576004356001600160a01b0381168103610108579060243580151581036101085790565b6040906003190112610108576004356001600160a01b0381168103610108579060243560048110156101085790565b9060048110156103b0575f5260205260405f2090565b903590601e1981360301821215610108570180359067ffffffffffffffff82116101085760200191813603831361010857565b9060048210156103b05752565b9035601e198236030181121561010857016020813591019167ffffffffffffffff821161010857813603831361010857565b908060209392818452848401375f828201840152601f01601f1916010190565b9291906001600160a01b038085169082168114610caa57610c7061046f9383610ca897610ddc565b5f52600360205260405f2060018060a01b0382165f5260205260405f209283546001600160601b038080831693169160601c16610f3a565b565b5050505050565b15610cba575050565b630843d94d60e21b5f9081526001600160a01b039182166004529116602452604490fd5b906001600160601b03809116911603906001600160601b03821161039c57565b6001600160a01b03818116929081168314610d6b576001600160601b0392610d2982610d5994610d71565b5f52600360205260405f2060018060a01b0382165f5260205260405f206001810194848087541692541691610f3a565b166001600160601b0319825416179055565b50505050565b6001600160a01b038082165f81815260036020908152604080832094871680845294909152902054610ca89493929091149060c01c64ffffffffff168115610dba575b50610cb1565b801515915081610dcc575b505f610db4565b905064ffffffffff11155f610dc5565b6001600160a01b038181165f81815260036020908152604080832094871680845294909152902054610ca89592909114919060c01c64ffffffffff168215610e26575b5050610cb1565b80151592509082610e3b575b50505f80610e1f565b64ffffffffff16111590505f80610e32565b337f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316148015610f08575b8015610ed6575b8015610ea4575b15610e9557565b636d9b353b60e01b5f5260045ffd5b50337f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031614610e8e565b50337f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031614610e87565b50337f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031614610e80565b92919091610f5d846001600160601b03610f548286610cde565b16851193610cde565b91610f835750506001600160601b038091169116016001600160601b03811161039c5790565b906001600160601b0391630c8e0a7560e41b5f5260018060a01b03166004521660245260445260645ffd5b60018060a01b0316805f52600260205260ff610fce600160405f20610ba0565b54161561102157805f526002602052610feb600160405f20610ba0565b805460ff1916905560405160208160017fe5dfec2719e3ca22ef6f195ecb65b0c5bba646585d6b20dee9849abf6757d7bb9352a2565b50565b60018060a01b031690815f52600260205260ff6110448260405f20610ba0565b54161561109b5760207fe5dfec2719e3ca22ef6f195ecb65b0c5bba646585d6b20dee9849abf6757d7bb91835f52600282526110838160405f20610ba0565b60ff1981541690556110986040518092610be9565ba2565b505056",
}

// Registry is an auto generated Go binding around an Ethereum contract.
type Registry struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *Registry) GetABI() abi.ABI {
	return c.abi
}

// NewRegistry creates a new instance of Registry.
func NewRegistry() *Registry {
	parsed, err := RegistryMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &Registry{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *Registry) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(uint32 slotSeconds, uint32 windowSeconds, address[4] books, address admitter) returns()
func (registry *Registry) PackConstructor(slotSeconds uint32, windowSeconds uint32, books [4]common.Address, admitter common.Address) []byte {
	enc, err := registry.abi.Pack("", slotSeconds, windowSeconds, books, admitter)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackADMITTER is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x368d1f05.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function ADMITTER() view returns(address)
func (registry *Registry) PackADMITTER() []byte {
	enc, err := registry.abi.Pack("ADMITTER")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackADMITTER is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x368d1f05.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function ADMITTER() view returns(address)
func (registry *Registry) TryPackADMITTER() ([]byte, error) {
	return registry.abi.Pack("ADMITTER")
}

// UnpackADMITTER is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x368d1f05.
//
// Solidity: function ADMITTER() view returns(address)
func (registry *Registry) UnpackADMITTER(data []byte) (common.Address, error) {
	out, err := registry.abi.Unpack("ADMITTER", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackSLOTSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb953a918.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function SLOT_SECONDS() view returns(uint256)
func (registry *Registry) PackSLOTSECONDS() []byte {
	enc, err := registry.abi.Pack("SLOT_SECONDS")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSLOTSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb953a918.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function SLOT_SECONDS() view returns(uint256)
func (registry *Registry) TryPackSLOTSECONDS() ([]byte, error) {
	return registry.abi.Pack("SLOT_SECONDS")
}

// UnpackSLOTSECONDS is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xb953a918.
//
// Solidity: function SLOT_SECONDS() view returns(uint256)
func (registry *Registry) UnpackSLOTSECONDS(data []byte) (*big.Int, error) {
	out, err := registry.abi.Unpack("SLOT_SECONDS", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackWINDOWSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4646947d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function WINDOW_SECONDS() view returns(uint256)
func (registry *Registry) PackWINDOWSECONDS() []byte {
	enc, err := registry.abi.Pack("WINDOW_SECONDS")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackWINDOWSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4646947d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function WINDOW_SECONDS() view returns(uint256)
func (registry *Registry) TryPackWINDOWSECONDS() ([]byte, error) {
	return registry.abi.Pack("WINDOW_SECONDS")
}

// UnpackWINDOWSECONDS is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x4646947d.
//
// Solidity: function WINDOW_SECONDS() view returns(uint256)
func (registry *Registry) UnpackWINDOWSECONDS(data []byte) (*big.Int, error) {
	out, err := registry.abi.Unpack("WINDOW_SECONDS", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackAdmit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8b9b8974.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function admit(address wallet, bool admitted) returns()
func (registry *Registry) PackAdmit(wallet common.Address, admitted bool) []byte {
	enc, err := registry.abi.Pack("admit", wallet, admitted)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAdmit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x8b9b8974.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function admit(address wallet, bool admitted) returns()
func (registry *Registry) TryPackAdmit(wallet common.Address, admitted bool) ([]byte, error) {
	return registry.abi.Pack("admit", wallet, admitted)
}

// PackAgents is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x54c8e588.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function agents(address wallet, address agent) view returns(uint96 cap, uint96 spent, uint40 lastSlot, uint96 funded)
func (registry *Registry) PackAgents(wallet common.Address, agent common.Address) []byte {
	enc, err := registry.abi.Pack("agents", wallet, agent)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAgents is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x54c8e588.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function agents(address wallet, address agent) view returns(uint96 cap, uint96 spent, uint40 lastSlot, uint96 funded)
func (registry *Registry) TryPackAgents(wallet common.Address, agent common.Address) ([]byte, error) {
	return registry.abi.Pack("agents", wallet, agent)
}

// AgentsOutput serves as a container for the return parameters of contract
// method Agents.
type AgentsOutput struct {
	Cap      *big.Int
	Spent    *big.Int
	LastSlot *big.Int
	Funded   *big.Int
}

// UnpackAgents is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x54c8e588.
//
// Solidity: function agents(address wallet, address agent) view returns(uint96 cap, uint96 spent, uint40 lastSlot, uint96 funded)
func (registry *Registry) UnpackAgents(data []byte) (AgentsOutput, error) {
	out, err := registry.abi.Unpack("agents", data)
	outstruct := new(AgentsOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Cap = abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	outstruct.Spent = abi.ConvertType(out[1], new(big.Int)).(*big.Int)
	outstruct.LastSlot = abi.ConvertType(out[2], new(big.Int)).(*big.Int)
	outstruct.Funded = abi.ConvertType(out[3], new(big.Int)).(*big.Int)
	return *outstruct, nil
}

// PackAuthorize is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x43fd80fd.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function authorize(address agent, uint96 cap) returns()
func (registry *Registry) PackAuthorize(agent common.Address, cap *big.Int) []byte {
	enc, err := registry.abi.Pack("authorize", agent, cap)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAuthorize is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x43fd80fd.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function authorize(address agent, uint96 cap) returns()
func (registry *Registry) TryPackAuthorize(agent common.Address, cap *big.Int) ([]byte, error) {
	return registry.abi.Pack("authorize", agent, cap)
}

// PackCheckAgent is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd466f12c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function checkAgent(address wallet, address agent, uint40 slot) view returns()
func (registry *Registry) PackCheckAgent(wallet common.Address, agent common.Address, slot *big.Int) []byte {
	enc, err := registry.abi.Pack("checkAgent", wallet, agent, slot)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCheckAgent is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd466f12c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function checkAgent(address wallet, address agent, uint40 slot) view returns()
func (registry *Registry) TryPackCheckAgent(wallet common.Address, agent common.Address, slot *big.Int) ([]byte, error) {
	return registry.abi.Pack("checkAgent", wallet, agent, slot)
}

// PackEnroll is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3547e4bd.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function enroll(address wallet, uint8 role, (address,string,string,bytes32,uint64) profile) returns()
func (registry *Registry) PackEnroll(wallet common.Address, role uint8, profile Profile) []byte {
	enc, err := registry.abi.Pack("enroll", wallet, role, profile)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackEnroll is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3547e4bd.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function enroll(address wallet, uint8 role, (address,string,string,bytes32,uint64) profile) returns()
func (registry *Registry) TryPackEnroll(wallet common.Address, role uint8, profile Profile) ([]byte, error) {
	return registry.abi.Pack("enroll", wallet, role, profile)
}

// PackFund is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xbe899c89.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function fund(address wallet, address agent, uint256 amount) returns()
func (registry *Registry) PackFund(wallet common.Address, agent common.Address, amount *big.Int) []byte {
	enc, err := registry.abi.Pack("fund", wallet, agent, amount)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackFund is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xbe899c89.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function fund(address wallet, address agent, uint256 amount) returns()
func (registry *Registry) TryPackFund(wallet common.Address, agent common.Address, amount *big.Int) ([]byte, error) {
	return registry.abi.Pack("fund", wallet, agent, amount)
}

// PackIsAdmitted is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd233fb38.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function isAdmitted(address wallet) view returns(bool)
func (registry *Registry) PackIsAdmitted(wallet common.Address) []byte {
	enc, err := registry.abi.Pack("isAdmitted", wallet)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackIsAdmitted is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd233fb38.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function isAdmitted(address wallet) view returns(bool)
func (registry *Registry) TryPackIsAdmitted(wallet common.Address) ([]byte, error) {
	return registry.abi.Pack("isAdmitted", wallet)
}

// UnpackIsAdmitted is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xd233fb38.
//
// Solidity: function isAdmitted(address wallet) view returns(bool)
func (registry *Registry) UnpackIsAdmitted(data []byte) (bool, error) {
	out, err := registry.abi.Unpack("isAdmitted", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackIsEnrolled is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9d39ed4d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function isEnrolled(address wallet, uint8 ) view returns(bool)
func (registry *Registry) PackIsEnrolled(wallet common.Address, arg1 uint8) []byte {
	enc, err := registry.abi.Pack("isEnrolled", wallet, arg1)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackIsEnrolled is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9d39ed4d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function isEnrolled(address wallet, uint8 ) view returns(bool)
func (registry *Registry) TryPackIsEnrolled(wallet common.Address, arg1 uint8) ([]byte, error) {
	return registry.abi.Pack("isEnrolled", wallet, arg1)
}

// UnpackIsEnrolled is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x9d39ed4d.
//
// Solidity: function isEnrolled(address wallet, uint8 ) view returns(bool)
func (registry *Registry) UnpackIsEnrolled(data []byte) (bool, error) {
	out, err := registry.abi.Unpack("isEnrolled", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackOperate is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xcbf0e1f9.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function operate(address wallet, bool operated) returns()
func (registry *Registry) PackOperate(wallet common.Address, operated bool) []byte {
	enc, err := registry.abi.Pack("operate", wallet, operated)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackOperate is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xcbf0e1f9.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function operate(address wallet, bool operated) returns()
func (registry *Registry) TryPackOperate(wallet common.Address, operated bool) ([]byte, error) {
	return registry.abi.Pack("operate", wallet, operated)
}

// PackOperates is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3d12d21b.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function operates(address operator, address wallet) view returns(bool)
func (registry *Registry) PackOperates(operator common.Address, wallet common.Address) []byte {
	enc, err := registry.abi.Pack("operates", operator, wallet)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackOperates is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x3d12d21b.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function operates(address operator, address wallet) view returns(bool)
func (registry *Registry) TryPackOperates(operator common.Address, wallet common.Address) ([]byte, error) {
	return registry.abi.Pack("operates", operator, wallet)
}

// UnpackOperates is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x3d12d21b.
//
// Solidity: function operates(address operator, address wallet) view returns(bool)
func (registry *Registry) UnpackOperates(data []byte) (bool, error) {
	out, err := registry.abi.Unpack("operates", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackRefund is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x798614c5.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function refund(address wallet, address agent, uint96 amount) returns()
func (registry *Registry) PackRefund(wallet common.Address, agent common.Address, amount *big.Int) []byte {
	enc, err := registry.abi.Pack("refund", wallet, agent, amount)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRefund is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x798614c5.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function refund(address wallet, address agent, uint96 amount) returns()
func (registry *Registry) TryPackRefund(wallet common.Address, agent common.Address, amount *big.Int) ([]byte, error) {
	return registry.abi.Pack("refund", wallet, agent, amount)
}

// PackResign is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9657c5ab.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function resign(address wallet, uint8 role) returns()
func (registry *Registry) PackResign(wallet common.Address, role uint8) []byte {
	enc, err := registry.abi.Pack("resign", wallet, role)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackResign is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9657c5ab.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function resign(address wallet, uint8 role) returns()
func (registry *Registry) TryPackResign(wallet common.Address, role uint8) ([]byte, error) {
	return registry.abi.Pack("resign", wallet, role)
}

// PackRevoke is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x74a8f103.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function revoke(address agent) returns()
func (registry *Registry) PackRevoke(agent common.Address) []byte {
	enc, err := registry.abi.Pack("revoke", agent)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRevoke is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x74a8f103.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function revoke(address agent) returns()
func (registry *Registry) TryPackRevoke(agent common.Address) ([]byte, error) {
	return registry.abi.Pack("revoke", agent)
}

// PackSpend is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6e85141c.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function spend(address wallet, address agent, uint40 slot, uint96 amount) returns()
func (registry *Registry) PackSpend(wallet common.Address, agent common.Address, slot *big.Int, amount *big.Int) []byte {
	enc, err := registry.abi.Pack("spend", wallet, agent, slot, amount)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSpend is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x6e85141c.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function spend(address wallet, address agent, uint40 slot, uint96 amount) returns()
func (registry *Registry) TryPackSpend(wallet common.Address, agent common.Address, slot *big.Int, amount *big.Int) ([]byte, error) {
	return registry.abi.Pack("spend", wallet, agent, slot, amount)
}

// RegistryAdmitted represents a Admitted event raised by the Registry contract.
type RegistryAdmitted struct {
	Wallet   common.Address
	Admitted bool
	Raw      *types.Log // Blockchain specific contextual infos
}

const RegistryAdmittedEventName = "Admitted"

// ContractEventName returns the user-defined event name.
func (RegistryAdmitted) ContractEventName() string {
	return RegistryAdmittedEventName
}

// UnpackAdmittedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Admitted(address indexed wallet, bool admitted)
func (registry *Registry) UnpackAdmittedEvent(log *types.Log) (*RegistryAdmitted, error) {
	event := "Admitted"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != registry.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(RegistryAdmitted)
	if len(log.Data) > 0 {
		if err := registry.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range registry.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// RegistryAgentAuthorized represents a AgentAuthorized event raised by the Registry contract.
type RegistryAgentAuthorized struct {
	Wallet common.Address
	Agent  common.Address
	Cap    *big.Int
	Raw    *types.Log // Blockchain specific contextual infos
}

const RegistryAgentAuthorizedEventName = "AgentAuthorized"

// ContractEventName returns the user-defined event name.
func (RegistryAgentAuthorized) ContractEventName() string {
	return RegistryAgentAuthorizedEventName
}

// UnpackAgentAuthorizedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event AgentAuthorized(address indexed wallet, address indexed agent, uint96 cap)
func (registry *Registry) UnpackAgentAuthorizedEvent(log *types.Log) (*RegistryAgentAuthorized, error) {
	event := "AgentAuthorized"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != registry.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(RegistryAgentAuthorized)
	if len(log.Data) > 0 {
		if err := registry.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range registry.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// RegistryAgentRevoked represents a AgentRevoked event raised by the Registry contract.
type RegistryAgentRevoked struct {
	Wallet   common.Address
	Agent    common.Address
	LastSlot *big.Int
	Raw      *types.Log // Blockchain specific contextual infos
}

const RegistryAgentRevokedEventName = "AgentRevoked"

// ContractEventName returns the user-defined event name.
func (RegistryAgentRevoked) ContractEventName() string {
	return RegistryAgentRevokedEventName
}

// UnpackAgentRevokedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event AgentRevoked(address indexed wallet, address indexed agent, uint40 lastSlot)
func (registry *Registry) UnpackAgentRevokedEvent(log *types.Log) (*RegistryAgentRevoked, error) {
	event := "AgentRevoked"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != registry.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(RegistryAgentRevoked)
	if len(log.Data) > 0 {
		if err := registry.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range registry.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// RegistryEnrolled represents a Enrolled event raised by the Registry contract.
type RegistryEnrolled struct {
	Wallet  common.Address
	Role    uint8
	Profile Profile
	Raw     *types.Log // Blockchain specific contextual infos
}

const RegistryEnrolledEventName = "Enrolled"

// ContractEventName returns the user-defined event name.
func (RegistryEnrolled) ContractEventName() string {
	return RegistryEnrolledEventName
}

// UnpackEnrolledEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Enrolled(address indexed wallet, uint8 role, (address,string,string,bytes32,uint64) profile)
func (registry *Registry) UnpackEnrolledEvent(log *types.Log) (*RegistryEnrolled, error) {
	event := "Enrolled"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != registry.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(RegistryEnrolled)
	if len(log.Data) > 0 {
		if err := registry.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range registry.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// RegistryOperated represents a Operated event raised by the Registry contract.
type RegistryOperated struct {
	Operator common.Address
	Wallet   common.Address
	Operated bool
	Raw      *types.Log // Blockchain specific contextual infos
}

const RegistryOperatedEventName = "Operated"

// ContractEventName returns the user-defined event name.
func (RegistryOperated) ContractEventName() string {
	return RegistryOperatedEventName
}

// UnpackOperatedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Operated(address indexed operator, address indexed wallet, bool operated)
func (registry *Registry) UnpackOperatedEvent(log *types.Log) (*RegistryOperated, error) {
	event := "Operated"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != registry.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(RegistryOperated)
	if len(log.Data) > 0 {
		if err := registry.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range registry.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// RegistryResigned represents a Resigned event raised by the Registry contract.
type RegistryResigned struct {
	Wallet common.Address
	Role   uint8
	Raw    *types.Log // Blockchain specific contextual infos
}

const RegistryResignedEventName = "Resigned"

// ContractEventName returns the user-defined event name.
func (RegistryResigned) ContractEventName() string {
	return RegistryResignedEventName
}

// UnpackResignedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Resigned(address indexed wallet, uint8 role)
func (registry *Registry) UnpackResignedEvent(log *types.Log) (*RegistryResigned, error) {
	event := "Resigned"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != registry.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(RegistryResigned)
	if len(log.Data) > 0 {
		if err := registry.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range registry.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (registry *Registry) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], registry.abi.Errors["AgentWasRevoked"].ID.Bytes()[:4]) {
		return registry.UnpackAgentWasRevokedError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["CapExceeded"].ID.Bytes()[:4]) {
		return registry.UnpackCapExceededError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["CapOnlyRises"].ID.Bytes()[:4]) {
		return registry.UnpackCapOnlyRisesError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["NotAdmitted"].ID.Bytes()[:4]) {
		return registry.UnpackNotAdmittedError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["NotAnAgent"].ID.Bytes()[:4]) {
		return registry.UnpackNotAnAgentError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["NotOperatedBy"].ID.Bytes()[:4]) {
		return registry.UnpackNotOperatedByError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["NotTheAdmitter"].ID.Bytes()[:4]) {
		return registry.UnpackNotTheAdmitterError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["NotTheMarket"].ID.Bytes()[:4]) {
		return registry.UnpackNotTheMarketError(raw[4:])
	}
	if bytes.Equal(raw[:4], registry.abi.Errors["ProfileTooLong"].ID.Bytes()[:4]) {
		return registry.UnpackProfileTooLongError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// RegistryAgentWasRevoked represents a AgentWasRevoked error raised by the Registry contract.
type RegistryAgentWasRevoked struct {
	Agent common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error AgentWasRevoked(address agent)
func RegistryAgentWasRevokedErrorID() common.Hash {
	return common.HexToHash("0xb3c61ebb35e9d021f0faede85264bef836ea15088821e64c0288b3c1463fbaf0")
}

// UnpackAgentWasRevokedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error AgentWasRevoked(address agent)
func (registry *Registry) UnpackAgentWasRevokedError(raw []byte) (*RegistryAgentWasRevoked, error) {
	out := new(RegistryAgentWasRevoked)
	if err := registry.abi.UnpackIntoInterface(out, "AgentWasRevoked", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryCapExceeded represents a CapExceeded error raised by the Registry contract.
type RegistryCapExceeded struct {
	Agent  common.Address
	Left   *big.Int
	Needed *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error CapExceeded(address agent, uint96 left, uint256 needed)
func RegistryCapExceededErrorID() common.Hash {
	return common.HexToHash("0xc8e0a750771f706e21e123260ec735a5bc335aebf9a4001b25003ab82ba8a31e")
}

// UnpackCapExceededError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error CapExceeded(address agent, uint96 left, uint256 needed)
func (registry *Registry) UnpackCapExceededError(raw []byte) (*RegistryCapExceeded, error) {
	out := new(RegistryCapExceeded)
	if err := registry.abi.UnpackIntoInterface(out, "CapExceeded", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryCapOnlyRises represents a CapOnlyRises error raised by the Registry contract.
type RegistryCapOnlyRises struct {
	Cap *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error CapOnlyRises(uint96 cap)
func RegistryCapOnlyRisesErrorID() common.Hash {
	return common.HexToHash("0xa0da0b330d3352b58a34f6df8f8e1cdee393ae55a3f8a6bc916acad82a68b0eb")
}

// UnpackCapOnlyRisesError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error CapOnlyRises(uint96 cap)
func (registry *Registry) UnpackCapOnlyRisesError(raw []byte) (*RegistryCapOnlyRises, error) {
	out := new(RegistryCapOnlyRises)
	if err := registry.abi.UnpackIntoInterface(out, "CapOnlyRises", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryNotAdmitted represents a NotAdmitted error raised by the Registry contract.
type RegistryNotAdmitted struct {
	Wallet common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotAdmitted(address wallet)
func RegistryNotAdmittedErrorID() common.Hash {
	return common.HexToHash("0xf9eb7453ab8744e4cb94d46ace41077884bf6f2444cf33296649fc80d1eeb578")
}

// UnpackNotAdmittedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotAdmitted(address wallet)
func (registry *Registry) UnpackNotAdmittedError(raw []byte) (*RegistryNotAdmitted, error) {
	out := new(RegistryNotAdmitted)
	if err := registry.abi.UnpackIntoInterface(out, "NotAdmitted", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryNotAnAgent represents a NotAnAgent error raised by the Registry contract.
type RegistryNotAnAgent struct {
	Wallet common.Address
	Agent  common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotAnAgent(address wallet, address agent)
func RegistryNotAnAgentErrorID() common.Hash {
	return common.HexToHash("0x210f65340f5b45063bb81072efb483f7e23d6669b1eedaf7f02cb9c199e5df34")
}

// UnpackNotAnAgentError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotAnAgent(address wallet, address agent)
func (registry *Registry) UnpackNotAnAgentError(raw []byte) (*RegistryNotAnAgent, error) {
	out := new(RegistryNotAnAgent)
	if err := registry.abi.UnpackIntoInterface(out, "NotAnAgent", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryNotOperatedBy represents a NotOperatedBy error raised by the Registry contract.
type RegistryNotOperatedBy struct {
	Operator common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotOperatedBy(address operator)
func RegistryNotOperatedByErrorID() common.Hash {
	return common.HexToHash("0x20133a6a259ca561d4e57e72256321032e67e52906f3cc524f3a3b6ba2bf3302")
}

// UnpackNotOperatedByError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotOperatedBy(address operator)
func (registry *Registry) UnpackNotOperatedByError(raw []byte) (*RegistryNotOperatedBy, error) {
	out := new(RegistryNotOperatedBy)
	if err := registry.abi.UnpackIntoInterface(out, "NotOperatedBy", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryNotTheAdmitter represents a NotTheAdmitter error raised by the Registry contract.
type RegistryNotTheAdmitter struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotTheAdmitter()
func RegistryNotTheAdmitterErrorID() common.Hash {
	return common.HexToHash("0xb8fca11d3393af37df6cb4e49dd546dc9bd0ed7315faeb523c37ef5ec7147eb9")
}

// UnpackNotTheAdmitterError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotTheAdmitter()
func (registry *Registry) UnpackNotTheAdmitterError(raw []byte) (*RegistryNotTheAdmitter, error) {
	out := new(RegistryNotTheAdmitter)
	if err := registry.abi.UnpackIntoInterface(out, "NotTheAdmitter", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryNotTheMarket represents a NotTheMarket error raised by the Registry contract.
type RegistryNotTheMarket struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotTheMarket()
func RegistryNotTheMarketErrorID() common.Hash {
	return common.HexToHash("0x6d9b353bc9f4539ece81bcb94ad4983fa61d399edf107cee91d9734e95e5387e")
}

// UnpackNotTheMarketError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotTheMarket()
func (registry *Registry) UnpackNotTheMarketError(raw []byte) (*RegistryNotTheMarket, error) {
	out := new(RegistryNotTheMarket)
	if err := registry.abi.UnpackIntoInterface(out, "NotTheMarket", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// RegistryProfileTooLong represents a ProfileTooLong error raised by the Registry contract.
type RegistryProfileTooLong struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ProfileTooLong()
func RegistryProfileTooLongErrorID() common.Hash {
	return common.HexToHash("0x58b5df55bb99d69533a71e8ae2d861951c94f2e05c9637b2ab0c8310e8cbc6b1")
}

// UnpackProfileTooLongError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ProfileTooLong()
func (registry *Registry) UnpackProfileTooLongError(raw []byte) (*RegistryProfileTooLong, error) {
	out := new(RegistryProfileTooLong)
	if err := registry.abi.UnpackIntoInterface(out, "ProfileTooLong", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// ReservesMetaData contains all meta data concerning the Reserves contract.
var ReservesMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"address\",\"name\":\"escrow\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"leases\",\"type\":\"address\"},{\"internalType\":\"contractOrderBook\",\"name\":\"orderBook\",\"type\":\"address\"},{\"internalType\":\"contractLeasingPactBook\",\"name\":\"pactBook\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"key\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"}],\"name\":\"accounts\",\"outputs\":[{\"internalType\":\"Pair\",\"name\":\"reserve\",\"type\":\"uint256\"},{\"internalType\":\"Pair\",\"name\":\"counted\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"}],\"internalType\":\"structSides\",\"name\":\"sides\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"key\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint96\",\"name\":\"rent\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"fees\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"rentReserve\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"feeReserve\",\"type\":\"uint96\"}],\"internalType\":\"structLine[]\",\"name\":\"lines\",\"type\":\"tuple[]\"},{\"internalType\":\"uint256\",\"name\":\"allowance\",\"type\":\"uint256\"},{\"internalType\":\"bool\",\"name\":\"keep\",\"type\":\"bool\"},{\"internalType\":\"bool\",\"name\":\"last\",\"type\":\"bool\"}],\"name\":\"settle\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"forgotten\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"}],\"internalType\":\"structSides\",\"name\":\"sides\",\"type\":\"tuple\"},{\"internalType\":\"bytes32\",\"name\":\"key\",\"type\":\"bytes32\"},{\"components\":[{\"internalType\":\"enumKind\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"uint16\",\"name\":\"seat\",\"type\":\"uint16\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pay\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"deposit\",\"type\":\"uint96\"},{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"size\",\"type\":\"uint64\"}],\"internalType\":\"structPact\",\"name\":\"pact\",\"type\":\"tuple\"},{\"internalType\":\"uint96\",\"name\":\"amount\",\"type\":\"uint96\"},{\"internalType\":\"bool\",\"name\":\"back\",\"type\":\"bool\"},{\"internalType\":\"uint96\",\"name\":\"paid\",\"type\":\"uint96\"}],\"name\":\"shift\",\"outputs\":[{\"internalType\":\"uint96\",\"name\":\"moved\",\"type\":\"uint96\"},{\"internalType\":\"bool\",\"name\":\"wasShort\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"key\",\"type\":\"bytes32\"}],\"name\":\"total\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"key\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"Pair\",\"name\":\"paid\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"Pair\",\"name\":\"counted\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"Pair\",\"name\":\"reserve\",\"type\":\"uint256\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"exchanged\",\"type\":\"bool\"}],\"name\":\"ReserveChanged\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"NotTheMarket\",\"type\":\"error\"}]",
	ID:  "4877332f3ed4b589973baf7aa373c0d53c",
	Bin: "0x610100346100c557601f61113938819003918201601f19168301916001600160401b038311848410176100c9578084926080946040528339810103126100c557610048816100dd565b90610055602082016100dd565b6040820151916001600160a01b03831683036100c55760600151926001600160a01b03841684036100c55760805260a05260c05260e05260405161104790816100f28239608051816103b5015260a0518160dc015260c0518181816105bf0152610c59015260e05181610e5e0152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffd5b51906001600160a01b03821682036100c55756fe610100806040526004361015610013575f80fd5b5f3560e01c908163c0458d2f14610a0c57508063c922a5661461031f578063f308f047146100765763fba56f5214610049575f80fd5b34610072576020366003190112610072576004355f525f602052602060405f2054604051908152f35b5f80fd5b34610072573660031901610280811261007257608013610072576084356101803660a31901126100725761022435906001600160601b03821680830361007257610244359081151582036100725761026435926001600160601b038416809403610072577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316330361031057805f52600160205260405f209060c43591825f5260205260405f2094806101d9575b5061013685610b3f565b9260a435916002831015610072576101aa60ff966001600160601b039661016260409b6101b097610fd2565b91156101c65701925b895193849161017983610a50565b82525f60208301528a8201965f88525f60608401525f60808401528a61019d610abe565b9186600183015493610bcd565b50610e03565b5116915460e01c16825191825215156020820152f35b906101d19082610b7c565b90039261016b565b60e43564ffffffffff81168091036100725760a4356002811015610072576040519161020483610a80565b8252610214602083019182610b0c565b60408201928352835f52600260205260405f20855f5260205260405f2063ffffffff895460c01c165f5260205264ffffffffff8060405f209351161664ffffffffff198354161782555160028110156102fc576102ab9261027d6001600160601b039284610b18565b51825471ffffffffffffffffffffffff0000000000001916911660301b600160301b600160901b0316179055565b63ffffffff855460c01c1663ffffffff81146102e857855463ffffffff60c01b191660019190910160c01b63ffffffff60c01b161785558661012c565b634e487b7160e01b5f52601160045260245ffd5b634e487b7160e01b5f52602160045260245ffd5b636d9b353b60e01b5f5260045ffd5b346100725736600319016101408112610072576080136100725760a43564ffffffffff811681036100725760c43560a05267ffffffffffffffff60a051116100725736602360a0510112156100725767ffffffffffffffff60a05160040135116100725736602460a08051600401350260a0510101116100725761010435801515810361007257610124358015158103610072577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03163303610310576084355f52600160205260405f206080528060c052610996575b60405160e05261040e60e051610a50565b60e43560e051525f602060e05101525f604060e05101525f606060e05101525f608060e051015261043d610abe565b5f5b60a0516004013581106104685761045a60e051608435610e03565b602060405160c05115158152f35b61047e8160a05160040135602460a05101610ad4565b9081355f5260805160205260405f2080549260ff8460e81c165f146109905760018201545b9360c01c63ffffffff1684816107b3575b50506104c260208201610af8565b6001600160601b036104d660408401610af8565b16906001600160601b0360801b9060801b16176104f38582610b7c565b90039086156107ac5761050860608201610af8565b6001600160601b0361051c60808401610af8565b16906001600160601b0360801b9060801b1617945b61055761053d85610b3f565b96600163ffffffff60601b01600160e01b03908501610b7c565b9161057e6105658885610b7c565b809803938860e05151602060e051015190039103611002565b60408051638c0d4bf760e01b8152833560048201526001600160a01b038b811660248301526044820193909352606481018690529391849060849082905f907f0000000000000000000000000000000000000000000000000000000000000000165af19081156107a1575f935f92610758575b509160c0917f2a8f6d7f23586f7e72b8b87de56f72464010c87db93eabd01d7e1dfce9de44fa938560019b0190610628828a610b7c565b9788809303976001600160801b0381169060801c01602060e051015101602060e05101526001600160801b0381169060801c0180604060e051015101604060e05101526001600160801b0383168360801c01608060e051015101608060e05101528315610743575b5089546001600160601b038860801c16906001600160601b0360601b8960601b169067ffffffffffffffff881b1617178a5501946040519260843584523560208401528660408401528560608401526080830152151560a0820152a160c05161073a578061071f575b5003610708575b505b0161043f565b805460ff60e01b191660e084901b17905585610700565b83860155825460ff60e81b191660e886901b178355886106f9565b50505050610702565b606060e051015101606060e05101528f610690565b91509192506040813d8211610799575b8161077560409383610a9c565b810103126100725760208151910151928315158403610072579092909160016105f1565b3d9150610768565b6040513d5f823e3d90fd5b5f94610531565b909194506084355f52600260205260405f2085355f5260205260405f2090919081600163ffffffff60601b01600160e01b03925b6107f6575050509287806104b4565b5f99919293949795989699198101948186116102e857855f528360205260405f20906040519161082583610a80565b549164ffffffffff83168152602081019061084660ff8560281c1683610b0c565b6001600160601b03604082019460301c16845264ffffffffff8087169151161161098757519060028210156102fc5761088e87926001600160601b0361089495511690610fd2565b01610b7c565b9463ffffffff895460c01c1680156102e857895463ffffffff60c01b19165f1990910160c01b63ffffffff60c01b1617895563ffffffff895460c01c165f528360205260405f20905f528360205260405f20818103610921575b505063ffffffff885460c01c165f52826020525f60408120555b80156102e857909895979496939291905f1901806107e7565b6001600160601b038264ffffffffff806109809554161664ffffffffff1984541617835561095660ff825460281c1684610b18565b5460301c16600160301b600160901b0382549160301b1690600160301b600160901b031916179055565b8a806108ee565b50955050610908565b5f6104a3565b5f5f5b60a0516004013581106109be57506084355f525f60205260405f20541460c0526103fd565b90610a056001916109db8460a05160040135602460a05101610ad4565b355f526080516020526109f060405f20610b3f565b6001600160801b0381169060801c0190610b62565b9101610999565b34610072576040366003190112610072576040906004355f526001602052815f206024355f52602052815f206001610a4382610b3f565b9101549082526020820152f35b60a0810190811067ffffffffffffffff821117610a6c57604052565b634e487b7160e01b5f52604160045260245ffd5b6060810190811067ffffffffffffffff821117610a6c57604052565b90601f8019910116810190811067ffffffffffffffff821117610a6c57604052565b6004356001600160a01b03811681036100725790565b9190811015610ae45760a0020190565b634e487b7160e01b5f52603260045260245ffd5b356001600160601b03811681036100725790565b60028210156102fc5752565b9060028110156102fc5765ff000000000082549160281b169065ff00000000001916179055565b546001600160601b038160601c16906001600160601b0360801b9060801b161790565b919082018092116102e857565b919082039182116102e857565b9080821015610bbd576001600160801b0380835b16911680821015610bb55750905b6fffffffffffffffffffffffffffffffff19161790565b905090610b9e565b6001600160801b03808293610b90565b919695929093610bf7610bdf83610b3f565b96600163ffffffff60601b01600160e01b0390610b7c565b97610c02878a610b7c565b80970392610c1d86519a89602089019c8d5190039103611002565b60405195638c0d4bf760e01b875283600488015260018060a01b0316602487015260448601528360648601526040856084815f60018060a01b037f0000000000000000000000000000000000000000000000000000000000000000165af180156107a1575f955f91610d81575b5090859493929160c09897967f2a8f6d7f23586f7e72b8b87de56f72464010c87db93eabd01d7e1dfce9de44fa9a0194610cc4865f610b7c565b9c8d809703976001600160801b0381169060801c0181510190526001600160801b0381169060801c0190604088018281510190526001600160801b0386168660801c0160808901908151019052159687610d71575b505080546001600160601b038660801c16906001600160601b0360601b8760601b169067ffffffffffffffff8b1b1617179055604051958652602086015281604086015201606084015260808301521560a0820152a1565b6060019081510190525f80610d19565b97969550509291906040873d604011610deb575b81610da260409383610a9c565b81010312610072576020875197015193841515850361007257959694959293919290917f2a8f6d7f23586f7e72b8b87de56f72464010c87db93eabd01d7e1dfce9de44fa610c8a565b3d9150610d95565b600160ff1b81146102e8575f0390565b905f91805f525f60205260405f205491610e236020820193845190610b62565b92610e346040830194855190610b6f565b92610e456080840194855190610b6f565b5f91825260208290526040909120556001600160a01b037f000000000000000000000000000000000000000000000000000000000000000081169460043591821693909184810361007257506024356001600160a01b03811693908481036100725750519151915f83820393128184128116918413901516176102e8576060610ecf910151610df3565b91853b1561007257604051936311c5197d60e01b855260048501526024840152604483015260648201525f8160848183875af180156107a157610fbd575b505180610f1957505050565b6044356001600160a01b03811690818103610fb557506064356001600160a01b0381169290838103610fb95750610f4f90610df3565b92803b15610fb5578492918360849260405196879586946311c5197d60e01b86526004860152602485015282604485015260648401525af18015610faa57610f95575050565b610fa0828092610a9c565b610fa75750565b80fd5b6040513d84823e3d90fd5b8480fd5b8580fd5b610fca9193505f90610a9c565b5f915f610f0d565b60028110156102fc57610ff65760801b6bffffffffffffffffffffffff60801b1690565b6001600160601b031690565b8060801c90826001600160801b038216830111156110415750818110156110365761102e908092610b6f565b9060801b1790565b5061102e8180610b6f565b9150509056",
}

// Reserves is an auto generated Go binding around an Ethereum contract.
type Reserves struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *Reserves) GetABI() abi.ABI {
	return c.abi
}

// NewReserves creates a new instance of Reserves.
func NewReserves() *Reserves {
	parsed, err := ReservesMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &Reserves{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *Reserves) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address escrow, address leases, address orderBook, address pactBook) returns()
func (reserves *Reserves) PackConstructor(escrow common.Address, leases common.Address, orderBook common.Address, pactBook common.Address) []byte {
	enc, err := reserves.abi.Pack("", escrow, leases, orderBook, pactBook)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackAccounts is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc0458d2f.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function accounts(bytes32 key, bytes32 order) view returns(uint256 reserve, uint256 counted)
func (reserves *Reserves) PackAccounts(key [32]byte, order [32]byte) []byte {
	enc, err := reserves.abi.Pack("accounts", key, order)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAccounts is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc0458d2f.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function accounts(bytes32 key, bytes32 order) view returns(uint256 reserve, uint256 counted)
func (reserves *Reserves) TryPackAccounts(key [32]byte, order [32]byte) ([]byte, error) {
	return reserves.abi.Pack("accounts", key, order)
}

// AccountsOutput serves as a container for the return parameters of contract
// method Accounts.
type AccountsOutput struct {
	Reserve *big.Int
	Counted *big.Int
}

// UnpackAccounts is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xc0458d2f.
//
// Solidity: function accounts(bytes32 key, bytes32 order) view returns(uint256 reserve, uint256 counted)
func (reserves *Reserves) UnpackAccounts(data []byte) (AccountsOutput, error) {
	out, err := reserves.abi.Unpack("accounts", data)
	outstruct := new(AccountsOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Reserve = abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	outstruct.Counted = abi.ConvertType(out[1], new(big.Int)).(*big.Int)
	return *outstruct, nil
}

// PackSettle is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc922a566.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function settle((address,address,address,address) sides, bytes32 key, uint40 slot, (bytes32,uint96,uint96,uint96,uint96)[] lines, uint256 allowance, bool keep, bool last) returns(bool forgotten)
func (reserves *Reserves) PackSettle(sides Sides, key [32]byte, slot *big.Int, lines []Line, allowance *big.Int, keep bool, last bool) []byte {
	enc, err := reserves.abi.Pack("settle", sides, key, slot, lines, allowance, keep, last)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSettle is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xc922a566.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function settle((address,address,address,address) sides, bytes32 key, uint40 slot, (bytes32,uint96,uint96,uint96,uint96)[] lines, uint256 allowance, bool keep, bool last) returns(bool forgotten)
func (reserves *Reserves) TryPackSettle(sides Sides, key [32]byte, slot *big.Int, lines []Line, allowance *big.Int, keep bool, last bool) ([]byte, error) {
	return reserves.abi.Pack("settle", sides, key, slot, lines, allowance, keep, last)
}

// UnpackSettle is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xc922a566.
//
// Solidity: function settle((address,address,address,address) sides, bytes32 key, uint40 slot, (bytes32,uint96,uint96,uint96,uint96)[] lines, uint256 allowance, bool keep, bool last) returns(bool forgotten)
func (reserves *Reserves) UnpackSettle(data []byte) (bool, error) {
	out, err := reserves.abi.Unpack("settle", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackShift is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf308f047.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function shift((address,address,address,address) sides, bytes32 key, (uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) pact, uint96 amount, bool back, uint96 paid) returns(uint96 moved, bool wasShort)
func (reserves *Reserves) PackShift(sides Sides, key [32]byte, pact Pact, amount *big.Int, back bool, paid *big.Int) []byte {
	enc, err := reserves.abi.Pack("shift", sides, key, pact, amount, back, paid)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackShift is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf308f047.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function shift((address,address,address,address) sides, bytes32 key, (uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) pact, uint96 amount, bool back, uint96 paid) returns(uint96 moved, bool wasShort)
func (reserves *Reserves) TryPackShift(sides Sides, key [32]byte, pact Pact, amount *big.Int, back bool, paid *big.Int) ([]byte, error) {
	return reserves.abi.Pack("shift", sides, key, pact, amount, back, paid)
}

// ShiftOutput serves as a container for the return parameters of contract
// method Shift.
type ShiftOutput struct {
	Moved    *big.Int
	WasShort bool
}

// UnpackShift is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xf308f047.
//
// Solidity: function shift((address,address,address,address) sides, bytes32 key, (uint8,bytes32,uint40,uint16,address,address,address,address,uint96,uint96,bytes32,uint64) pact, uint96 amount, bool back, uint96 paid) returns(uint96 moved, bool wasShort)
func (reserves *Reserves) UnpackShift(data []byte) (ShiftOutput, error) {
	out, err := reserves.abi.Unpack("shift", data)
	outstruct := new(ShiftOutput)
	if err != nil {
		return *outstruct, err
	}
	outstruct.Moved = abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	outstruct.WasShort = *abi.ConvertType(out[1], new(bool)).(*bool)
	return *outstruct, nil
}

// PackTotal is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfba56f52.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function total(bytes32 key) view returns(uint256)
func (reserves *Reserves) PackTotal(key [32]byte) []byte {
	enc, err := reserves.abi.Pack("total", key)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackTotal is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xfba56f52.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function total(bytes32 key) view returns(uint256)
func (reserves *Reserves) TryPackTotal(key [32]byte) ([]byte, error) {
	return reserves.abi.Pack("total", key)
}

// UnpackTotal is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xfba56f52.
//
// Solidity: function total(bytes32 key) view returns(uint256)
func (reserves *Reserves) UnpackTotal(data []byte) (*big.Int, error) {
	out, err := reserves.abi.Unpack("total", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// ReservesReserveChanged represents a ReserveChanged event raised by the Reserves contract.
type ReservesReserveChanged struct {
	Key       [32]byte
	Order     [32]byte
	Paid      *big.Int
	Counted   *big.Int
	Reserve   *big.Int
	Exchanged bool
	Raw       *types.Log // Blockchain specific contextual infos
}

const ReservesReserveChangedEventName = "ReserveChanged"

// ContractEventName returns the user-defined event name.
func (ReservesReserveChanged) ContractEventName() string {
	return ReservesReserveChangedEventName
}

// UnpackReserveChangedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event ReserveChanged(bytes32 key, bytes32 order, uint256 paid, uint256 counted, uint256 reserve, bool exchanged)
func (reserves *Reserves) UnpackReserveChangedEvent(log *types.Log) (*ReservesReserveChanged, error) {
	event := "ReserveChanged"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != reserves.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(ReservesReserveChanged)
	if len(log.Data) > 0 {
		if err := reserves.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range reserves.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (reserves *Reserves) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], reserves.abi.Errors["NotTheMarket"].ID.Bytes()[:4]) {
		return reserves.UnpackNotTheMarketError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// ReservesNotTheMarket represents a NotTheMarket error raised by the Reserves contract.
type ReservesNotTheMarket struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotTheMarket()
func ReservesNotTheMarketErrorID() common.Hash {
	return common.HexToHash("0x6d9b353bc9f4539ece81bcb94ad4983fa61d399edf107cee91d9734e95e5387e")
}

// UnpackNotTheMarketError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotTheMarket()
func (reserves *Reserves) UnpackNotTheMarketError(raw []byte) (*ReservesNotTheMarket, error) {
	out := new(ReservesNotTheMarket)
	if err := reserves.abi.UnpackIntoInterface(out, "NotTheMarket", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// TradeEscrowMetaData contains all meta data concerning the TradeEscrow contract.
var TradeEscrowMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"slotSeconds\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"windowSeconds\",\"type\":\"uint32\"},{\"internalType\":\"contractNotary\",\"name\":\"notary\",\"type\":\"address\"},{\"internalType\":\"contractVault\",\"name\":\"vault\",\"type\":\"address\"},{\"internalType\":\"contractRegistry\",\"name\":\"registry\",\"type\":\"address\"},{\"internalType\":\"contractDomains\",\"name\":\"domains\",\"type\":\"address\"},{\"internalType\":\"contractCertifier\",\"name\":\"certifier\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"SLOT_SECONDS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"WINDOW_SECONDS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"address\",\"name\":\"buyer\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"buyerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"seller\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pricePerGB\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"limit\",\"type\":\"uint96\"}],\"internalType\":\"structTrade\",\"name\":\"trade\",\"type\":\"tuple\"}],\"name\":\"expire\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"address\",\"name\":\"buyer\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"buyerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"seller\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pricePerGB\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"limit\",\"type\":\"uint96\"}],\"internalType\":\"structTrade\",\"name\":\"trade\",\"type\":\"tuple\"},{\"internalType\":\"uint40\",\"name\":\"lastSlot\",\"type\":\"uint40\"},{\"internalType\":\"bytes32\",\"name\":\"validators\",\"type\":\"bytes32\"}],\"internalType\":\"structStanding\",\"name\":\"standing\",\"type\":\"tuple\"}],\"name\":\"expireStanding\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"trade\",\"type\":\"bytes32\"}],\"name\":\"isOpen\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"address\",\"name\":\"buyer\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"buyerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"seller\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pricePerGB\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"limit\",\"type\":\"uint96\"}],\"internalType\":\"structTrade\",\"name\":\"trade\",\"type\":\"tuple\"},{\"internalType\":\"bytes\",\"name\":\"signature\",\"type\":\"bytes\"}],\"name\":\"open\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"address\",\"name\":\"buyer\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"buyerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"seller\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pricePerGB\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"limit\",\"type\":\"uint96\"}],\"internalType\":\"structTrade\",\"name\":\"trade\",\"type\":\"tuple\"},{\"internalType\":\"uint40\",\"name\":\"lastSlot\",\"type\":\"uint40\"},{\"internalType\":\"bytes32\",\"name\":\"validators\",\"type\":\"bytes32\"}],\"internalType\":\"structStanding\",\"name\":\"standing\",\"type\":\"tuple\"},{\"internalType\":\"bytes\",\"name\":\"signature\",\"type\":\"bytes\"}],\"name\":\"openStanding\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"address\",\"name\":\"buyer\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"buyerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"seller\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pricePerGB\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"limit\",\"type\":\"uint96\"}],\"internalType\":\"structTrade\",\"name\":\"trade\",\"type\":\"tuple\"},{\"internalType\":\"uint64\",\"name\":\"delivered\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"receipt\",\"type\":\"bytes\"},{\"internalType\":\"address\",\"name\":\"sellerAgent\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"claim\",\"type\":\"bytes\"},{\"internalType\":\"bytes32[]\",\"name\":\"batch\",\"type\":\"bytes32[]\"}],\"name\":\"redeem\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"address\",\"name\":\"buyer\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"buyerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"seller\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pricePerGB\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"limit\",\"type\":\"uint96\"}],\"internalType\":\"structTrade\",\"name\":\"trade\",\"type\":\"tuple\"},{\"internalType\":\"uint40\",\"name\":\"lastSlot\",\"type\":\"uint40\"},{\"internalType\":\"bytes32\",\"name\":\"validators\",\"type\":\"bytes32\"}],\"internalType\":\"structStanding\",\"name\":\"standing\",\"type\":\"tuple\"},{\"internalType\":\"uint64\",\"name\":\"delivered\",\"type\":\"uint64\"},{\"internalType\":\"bytes\",\"name\":\"receipt\",\"type\":\"bytes\"},{\"internalType\":\"address\",\"name\":\"sellerAgent\",\"type\":\"address\"},{\"internalType\":\"bytes\",\"name\":\"claim\",\"type\":\"bytes\"}],\"name\":\"redeemStanding\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint96\",\"name\":\"paid\",\"type\":\"uint96\"}],\"name\":\"TradeClosed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"},{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"address\",\"name\":\"buyer\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"buyerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"seller\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pricePerGB\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"limit\",\"type\":\"uint96\"}],\"indexed\":false,\"internalType\":\"structTrade\",\"name\":\"trade\",\"type\":\"tuple\"}],\"name\":\"TradeOpened\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint40\",\"name\":\"lastSlot\",\"type\":\"uint40\"},{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"validators\",\"type\":\"bytes32\"}],\"name\":\"TradeStands\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"AboveDomainPrice\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"BadTerm\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotCertified\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"SlotTaken\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooEarly\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooLate\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TradeNotOpen\",\"type\":\"error\"}]",
	ID:  "e163833909a608d6311d3f469c29ce5105",
	Bin: "0x6101603461019857601f61192238819003918201601f19168301916001600160401b0383118484101761019c5780849260e09460405283398101031261019857610048816101b0565b90610055602082016101b0565b60408201519092906001600160a01b0381168103610198576060830151906001600160a01b0382168203610198576080840151926001600160a01b03841684036101985760a0850151946001600160a01b03861686036101985760c00151956001600160a01b03871687036101985763ffffffff8092166080521660a05260c05260e05261010052610120526101405260405161176090816101c2823960805181818161013f015281816102e60152818161056c0152818161088101528181610e75015281816110790152611718015260a05181818161030801528181610933015261173a015260c051818181610f810152611347015260e051818181610c340152818161110601526115c1015261010051818181610b900152818161103001526113c601526101205181610f2801526101405181818161020001526104d80152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffd5b519063ffffffff821682036101985756fe6080806040526004361015610012575f80fd5b5f3560e01c9081634646947d1461091e575080637334761f146108f15780637c35be7a146108c357806394fde8c6146107765780639d0b07e91461058f578063b953a91814610555578063d78b1a9314610357578063df159af2146102be5763f76ea8571461007f575f80fd5b346102895736600319016101a08112610289576101201361028957610124356001600160401b038116810361028957610144356001600160401b038111610289576100ce903690600401610956565b91610164356001600160a01b038116810361028957610184356001600160401b03811161028957610103903690600401610956565b92909161010e610a43565b956024359564ffffffffff871687036102895761016d9661012e8161170c565b156102b8575064ffffffffff6101647f00000000000000000000000000000000000000000000000000000000000000004261127a565b16935b88611298565b61010435159182156102a0575b8215610199575b50501561018a57005b633b6a22db60e21b5f5260045ffd5b9091506101a46109ab565b6101ac610a19565b64ffffffffff604051926020840194855216604083015260018060a01b03166060820152606081526101df6080826109e4565b519020604051632e0af08b60e21b81526004810191909152906020826024817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa918215610295575f9261025d575b5060405160208101918252602081526102526040826109e4565b519020145f80610181565b9091506020813d60201161028d575b81610279602093836109e4565b810103126102895751905f610238565b5f80fd5b3d915061026c565b6040513d5f823e3d90fd5b91506102b26102ad6109ab565b61170c565b9161017a565b93610167565b346102895760e0366003190112610289576103316102da6109ab565b64ffffffffff166002017f0000000000000000000000000000000000000000000000000000000000000000027f000000000000000000000000000000000000000000000000000000000000000060011b0142101590565b1561034857610346610341611230565b610b2c565b005b63085de62560e01b5f5260045ffd5b3461028957366003190161018081126102895760e0136102895760e4356001600160401b038116810361028957610104356001600160401b038111610289576103a4903690600401610956565b9161012435916001600160a01b038316830361028957610144356001600160401b038111610289576103da903690600401610956565b9061016435936001600160401b0385116102895736602386011215610289578460040135956001600160401b038711610289578660051b973660248a89010111610289576104399561042a611230565b936104336109ab565b94611298565b926104456102ad6109ab565b938415610458575b505050501561018a57005b90919293506104656109ab565b9361046e610a19565b604051634b296bf560e01b8152600480359082015264ffffffffff9690961660248701526001600160a01b0316604486015260a0606486015260a485018190526001600160fb1b031061028957838260c492829460246020970185850137608483015281010301817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa908115610295575f9161051a575b508180808061044d565b90506020813d60201161054d575b81610535602093836109e4565b81010312610289575180151581036102895781610510565b3d9150610528565b34610289575f3660031901126102895760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b3461028957366003190161010081126102895760e0136102895760e4356001600160401b038111610289576105c8903690600401610956565b60405160e081018181106001600160401b0382111761076257604052600435908181526024359064ffffffffff82168203610289576020810182815291604435906001600160a01b038216820361028957604083019182526064356001600160a01b038116810361028957606084019081526084356001600160a01b0381168103610289576080850190815260a435916001600160601b03831683036102895760a0860192835260c435946001600160601b03861686036102895763ffffffff6001600160601b03979560c089970197885260081c16885264ffffffffff6040519860208a019a8b525116604089015260018060a01b03905116606088015260018060a01b03905116608087015260018060a01b0390511660a0860152511660c0840152511660e082015260e08152610703610100826109e4565b51902091600160ff6107136109ab565b161b835f5260016020528060405f20541661075357610346935f52600160205260405f20908154179055610745611230565b61074d6109ab565b90610e4e565b63c0a105b160e01b5f5260045ffd5b634e487b7160e01b5f52604160045260245ffd5b346102895736600319016101408112610289576101201361028957610124356001600160401b038111610289576107b1903690600401610956565b6107b96109ab565b916107c2610997565b9264ffffffffff8085169116818111159081610861575b5015610852576107e7610a43565b93845f52600260205260ff60405f205416610753577fc35213c870712c94d9a1815fae9f836c45601ed935d69d0a968c1cd6ff8996359360409361084192875f526002602052855f20600160ff1982541617905587610e4e565b8151908152610104356020820152a2005b63645040e360e11b5f5260045ffd5b9050810364ffffffffff81116108af576108a76276a7009164ffffffffff7f000000000000000000000000000000000000000000000000000000000000000091166109d1565b1115856107d9565b634e487b7160e01b5f52601160045260245ffd5b34610289576020366003190112610289576004355f525f602052602060ff60405f2054166040519015158152f35b34610289576101203660031901126102895761090e6102da610997565b1561034857610346610341610a43565b34610289575f366003190112610289576020907f00000000000000000000000000000000000000000000000000000000000000008152f35b9181601f84011215610289578235916001600160401b038311610289576020838186019501011161028957565b35906001600160a01b038216820361028957565b60e43564ffffffffff811681036102895790565b60243564ffffffffff811681036102895790565b3564ffffffffff811681036102895790565b818102929181159184041417156108af57565b90601f801991011681019081106001600160401b0382111761076257604052565b35906001600160601b038216820361028957565b6084356001600160a01b03811681036102895790565b356001600160a01b03811681036102895790565b60405160208101907f30b96e25d09ecfdcaa890f6c305c7048b803382a095c185d80fe98ae0927dff18252610a7c604082016004610db2565b6101008152610a8d610120826109e4565b51902060e43564ffffffffff81169081810361028957506040519060208201927f5ac6fc23196b9309f0d37793f70c8504c87421e14e19d39482499b329f5855d584526040830152606082015261010435608082015260808152610af260a0826109e4565b51902090565b356001600160601b03811681036102895790565b906001600160601b03809116911603906001600160601b0382116108af57565b5f90805f525f60205260ff60405f20541615610d6957805f525f60205260405f2060ff1981541690557f36de4e8fae8759cf91a38f3b20005b7156f2f38e77f0eb6d0b4c419d4e40708c60206040515f8152a26001600160a01b03604435818116917f000000000000000000000000000000000000000000000000000000000000000016828203610289576064356001600160a01b0381169390848103610289575060c435936001600160601b038516850361028957610bec5f86610b0c565b92803b15610289575f92836064926001600160601b03604051978896879563798614c560e01b8752600487015260248601521660448401525af1801561029557610d54575b507f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031691610c68908490610b0c565b90823b15610d2c57604051630357371d60e01b81526001600160a01b039190911660048201526001600160601b03919091166024820152828160448183865af18015610d4957908391610d30575b50506084356001600160a01b03811690818103610d2c5750813b15610d28578291604483926040519485938492630357371d60e01b845260048401528160248401525af18015610d1d57610d08575050565b610d138280926109e4565b610d1a5750565b80fd5b6040513d84823e3d90fd5b8280fd5b8380fd5b81610d3a916109e4565b610d4557815f610cb6565b5080fd5b6040513d85823e3d90fd5b610d619193505f906109e4565b5f915f610c31565b633ccdfa1160e01b5f5260045ffd5b9284926080959260018060a01b03168552602085015260606040850152816060850152848401375f828201840152601f01601f1916010190565b80358252602081013564ffffffffff811680910361028957602083015260c0906001600160601b0390610e489083906001600160a01b03610df560408301610983565b1660408701526001600160a01b03610e0f60608301610983565b1660608701526001600160a01b03610e2960808301610983565b16608087015283610e3c60a08301610a05565b1660a087015201610a05565b16910152565b9092916024359364ffffffffff85169485810361028957505f94600164ffffffffff610e9a7f00000000000000000000000000000000000000000000000000000000000000004261127a565b160164ffffffffff81116108af5764ffffffffff161061034857610ebd9061170c565b6112215760a435906001600160601b038216918281036102895750604435926001600160a01b03841692838503610289576084356001600160a01b038116908181036102895750604051633263f89b60e21b81526004810186905260248101919091526020816044817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa8015610295575f906111d8575b6001600160601b03915016106111c957606435946001600160a01b03868116937f00000000000000000000000000000000000000000000000000000000000000009091169084880361028957813b15610289575f918489610fd66040519687958694859463197ff59b60e01b865260048601610d78565b03915afa8015610295576111b4575b508086528560205260408620600160ff198254161790557fa78b99976d513474e2de06507316510ce9f63f5babfab53548339c8b2f60ea1460e060405161102d816004610db2565ba27f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316935060246110686102ad826109bf565b156111a5575064ffffffffff61109e7f00000000000000000000000000000000000000000000000000000000000000004261127a565b16915b60c435946001600160601b0386168087036111a157813b156111a157918760849281959464ffffffffff6040519889978896631ba1450760e21b88526004880152602487015216604485015260648401525af1801561119657908491611181575b50507f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031690813b15610d2c5760405163282d3fdf60e01b81526001600160a01b0390911660048201526001600160601b03909216602483015282908290818381604481015b03925af18015610d1d57610d08575050565b8161118b916109e4565b610d2857825f611102565b6040513d86823e3d90fd5b8780fd5b6111ae906109bf565b916110a1565b6111c19196505f906109e4565b5f945f610fe5565b633361af3d60e01b5f5260045ffd5b506020813d602011611219575b816111f2602093836109e4565b8101031261028957516001600160601b0381168103610289576001600160601b0390610f5f565b3d91506111e5565b63ecdd1c2960e01b5f5260045ffd5b60405160208101907f30b96e25d09ecfdcaa890f6c305c7048b803382a095c185d80fe98ae0927dff18252611269604082016004610db2565b6101008152610af2610120826109e4565b8115611284570490565b634e487b7160e01b5f52601260045260245ffd5b9590926001600160401b0398979295945f946040519a8b918a604060208501947f3802985acc042217e2fca3f7725f540de336498d76ea85e53bcf85724aa8bef886520152169a8b6060820152606081526112f46080826109e4565b5190209960a4356001600160601b03811680820361028957633b9aca009261131c92506109d1565b0460c435906001600160601b038216908183036102895780821890821102186001600160601b0316977f00000000000000000000000000000000000000000000000000000000000000006001600160a01b039081169491925060643591908216820361028957843b15610289575f916113ab8e92604051958694859463197ff59b60e01b865260048601610d78565b0381865afa8015610295576116f7575b506001600160a01b037f0000000000000000000000000000000000000000000000000000000000000000811696608435918216918281036111a15750873b156116f357604051633519bc4b60e21b815260048101929092526001600160a01b038316602483015264ffffffffff16604482015285816064818a5afa80156116e8579086916116d3575b505060405160208101907fd9ed0cfc65e6171bf79c90441e5f2af5d37ca35f885c8190b622bf14bde51a9082528960408201528860608201526060815261148c6080826109e4565b51902090823b156116cf5790859392916114bc6040519687958694859463197ff59b60e01b865260048601610d78565b03915afa8015610d1d576116ba575b50505f92805f525f60205260ff60405f20541615610d6957805f525f60205260405f2060ff1981541690557f36de4e8fae8759cf91a38f3b20005b7156f2f38e77f0eb6d0b4c419d4e40708c60206040516001600160601b0386168152a260449061153582610a2f565b906115406064610a2f565b60c492906115568661155186610af8565b610b0c565b92803b156102895760405163798614c560e01b81526001600160a01b0393841660048201529190921660248201526001600160601b039290921660448301525f908290606490829084905af18015610295576116a5575b506115ed836115516115e760018060a01b037f00000000000000000000000000000000000000000000000000000000000000001695610a2f565b93610af8565b90823b156116a157604051630357371d60e01b81526001600160a01b039190911660048201526001600160601b03919091166024820152838160448183865af180156111965790849161168c575b5061164890506084610a2f565b813b15610d2c57604051630357371d60e01b81526001600160a01b0390911660048201526001600160601b039092166024830152829082908183816044810161116f565b81611696916109e4565b610d2857825f61163b565b8480fd5b6116b29194505f906109e4565b5f925f6115ad565b6116c58280926109e4565b610d1a57806114cb565b8580fd5b816116dd916109e4565b6116a157845f611444565b6040513d88823e3d90fd5b8680fd5b6117049195505f906109e4565b5f935f6113bb565b64ffffffffff166002017f0000000000000000000000000000000000000000000000000000000000000000027f0000000000000000000000000000000000000000000000000000000000000000014210159056",
}

// TradeEscrow is an auto generated Go binding around an Ethereum contract.
type TradeEscrow struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *TradeEscrow) GetABI() abi.ABI {
	return c.abi
}

// NewTradeEscrow creates a new instance of TradeEscrow.
func NewTradeEscrow() *TradeEscrow {
	parsed, err := TradeEscrowMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &TradeEscrow{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *TradeEscrow) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(uint32 slotSeconds, uint32 windowSeconds, address notary, address vault, address registry, address domains, address certifier) returns()
func (tradeEscrow *TradeEscrow) PackConstructor(slotSeconds uint32, windowSeconds uint32, notary common.Address, vault common.Address, registry common.Address, domains common.Address, certifier common.Address) []byte {
	enc, err := tradeEscrow.abi.Pack("", slotSeconds, windowSeconds, notary, vault, registry, domains, certifier)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackSLOTSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb953a918.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function SLOT_SECONDS() view returns(uint256)
func (tradeEscrow *TradeEscrow) PackSLOTSECONDS() []byte {
	enc, err := tradeEscrow.abi.Pack("SLOT_SECONDS")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackSLOTSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xb953a918.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function SLOT_SECONDS() view returns(uint256)
func (tradeEscrow *TradeEscrow) TryPackSLOTSECONDS() ([]byte, error) {
	return tradeEscrow.abi.Pack("SLOT_SECONDS")
}

// UnpackSLOTSECONDS is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xb953a918.
//
// Solidity: function SLOT_SECONDS() view returns(uint256)
func (tradeEscrow *TradeEscrow) UnpackSLOTSECONDS(data []byte) (*big.Int, error) {
	out, err := tradeEscrow.abi.Unpack("SLOT_SECONDS", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackWINDOWSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4646947d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function WINDOW_SECONDS() view returns(uint256)
func (tradeEscrow *TradeEscrow) PackWINDOWSECONDS() []byte {
	enc, err := tradeEscrow.abi.Pack("WINDOW_SECONDS")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackWINDOWSECONDS is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4646947d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function WINDOW_SECONDS() view returns(uint256)
func (tradeEscrow *TradeEscrow) TryPackWINDOWSECONDS() ([]byte, error) {
	return tradeEscrow.abi.Pack("WINDOW_SECONDS")
}

// UnpackWINDOWSECONDS is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x4646947d.
//
// Solidity: function WINDOW_SECONDS() view returns(uint256)
func (tradeEscrow *TradeEscrow) UnpackWINDOWSECONDS(data []byte) (*big.Int, error) {
	out, err := tradeEscrow.abi.Unpack("WINDOW_SECONDS", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackExpire is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdf159af2.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function expire((bytes32,uint40,address,address,address,uint96,uint96) trade) returns()
func (tradeEscrow *TradeEscrow) PackExpire(trade Trade) []byte {
	enc, err := tradeEscrow.abi.Pack("expire", trade)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackExpire is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdf159af2.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function expire((bytes32,uint40,address,address,address,uint96,uint96) trade) returns()
func (tradeEscrow *TradeEscrow) TryPackExpire(trade Trade) ([]byte, error) {
	return tradeEscrow.abi.Pack("expire", trade)
}

// PackExpireStanding is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7334761f.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function expireStanding(((bytes32,uint40,address,address,address,uint96,uint96),uint40,bytes32) standing) returns()
func (tradeEscrow *TradeEscrow) PackExpireStanding(standing Standing) []byte {
	enc, err := tradeEscrow.abi.Pack("expireStanding", standing)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackExpireStanding is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7334761f.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function expireStanding(((bytes32,uint40,address,address,address,uint96,uint96),uint40,bytes32) standing) returns()
func (tradeEscrow *TradeEscrow) TryPackExpireStanding(standing Standing) ([]byte, error) {
	return tradeEscrow.abi.Pack("expireStanding", standing)
}

// PackIsOpen is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7c35be7a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function isOpen(bytes32 trade) view returns(bool)
func (tradeEscrow *TradeEscrow) PackIsOpen(trade [32]byte) []byte {
	enc, err := tradeEscrow.abi.Pack("isOpen", trade)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackIsOpen is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x7c35be7a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function isOpen(bytes32 trade) view returns(bool)
func (tradeEscrow *TradeEscrow) TryPackIsOpen(trade [32]byte) ([]byte, error) {
	return tradeEscrow.abi.Pack("isOpen", trade)
}

// UnpackIsOpen is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x7c35be7a.
//
// Solidity: function isOpen(bytes32 trade) view returns(bool)
func (tradeEscrow *TradeEscrow) UnpackIsOpen(data []byte) (bool, error) {
	out, err := tradeEscrow.abi.Unpack("isOpen", data)
	if err != nil {
		return *new(bool), err
	}
	out0 := *abi.ConvertType(out[0], new(bool)).(*bool)
	return out0, nil
}

// PackOpen is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9d0b07e9.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function open((bytes32,uint40,address,address,address,uint96,uint96) trade, bytes signature) returns()
func (tradeEscrow *TradeEscrow) PackOpen(trade Trade, signature []byte) []byte {
	enc, err := tradeEscrow.abi.Pack("open", trade, signature)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackOpen is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x9d0b07e9.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function open((bytes32,uint40,address,address,address,uint96,uint96) trade, bytes signature) returns()
func (tradeEscrow *TradeEscrow) TryPackOpen(trade Trade, signature []byte) ([]byte, error) {
	return tradeEscrow.abi.Pack("open", trade, signature)
}

// PackOpenStanding is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x94fde8c6.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function openStanding(((bytes32,uint40,address,address,address,uint96,uint96),uint40,bytes32) standing, bytes signature) returns()
func (tradeEscrow *TradeEscrow) PackOpenStanding(standing Standing, signature []byte) []byte {
	enc, err := tradeEscrow.abi.Pack("openStanding", standing, signature)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackOpenStanding is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x94fde8c6.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function openStanding(((bytes32,uint40,address,address,address,uint96,uint96),uint40,bytes32) standing, bytes signature) returns()
func (tradeEscrow *TradeEscrow) TryPackOpenStanding(standing Standing, signature []byte) ([]byte, error) {
	return tradeEscrow.abi.Pack("openStanding", standing, signature)
}

// PackRedeem is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd78b1a93.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function redeem((bytes32,uint40,address,address,address,uint96,uint96) trade, uint64 delivered, bytes receipt, address sellerAgent, bytes claim, bytes32[] batch) returns()
func (tradeEscrow *TradeEscrow) PackRedeem(trade Trade, delivered uint64, receipt []byte, sellerAgent common.Address, claim []byte, batch [][32]byte) []byte {
	enc, err := tradeEscrow.abi.Pack("redeem", trade, delivered, receipt, sellerAgent, claim, batch)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRedeem is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xd78b1a93.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function redeem((bytes32,uint40,address,address,address,uint96,uint96) trade, uint64 delivered, bytes receipt, address sellerAgent, bytes claim, bytes32[] batch) returns()
func (tradeEscrow *TradeEscrow) TryPackRedeem(trade Trade, delivered uint64, receipt []byte, sellerAgent common.Address, claim []byte, batch [][32]byte) ([]byte, error) {
	return tradeEscrow.abi.Pack("redeem", trade, delivered, receipt, sellerAgent, claim, batch)
}

// PackRedeemStanding is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf76ea857.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function redeemStanding(((bytes32,uint40,address,address,address,uint96,uint96),uint40,bytes32) standing, uint64 delivered, bytes receipt, address sellerAgent, bytes claim) returns()
func (tradeEscrow *TradeEscrow) PackRedeemStanding(standing Standing, delivered uint64, receipt []byte, sellerAgent common.Address, claim []byte) []byte {
	enc, err := tradeEscrow.abi.Pack("redeemStanding", standing, delivered, receipt, sellerAgent, claim)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRedeemStanding is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf76ea857.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function redeemStanding(((bytes32,uint40,address,address,address,uint96,uint96),uint40,bytes32) standing, uint64 delivered, bytes receipt, address sellerAgent, bytes claim) returns()
func (tradeEscrow *TradeEscrow) TryPackRedeemStanding(standing Standing, delivered uint64, receipt []byte, sellerAgent common.Address, claim []byte) ([]byte, error) {
	return tradeEscrow.abi.Pack("redeemStanding", standing, delivered, receipt, sellerAgent, claim)
}

// TradeEscrowTradeClosed represents a TradeClosed event raised by the TradeEscrow contract.
type TradeEscrowTradeClosed struct {
	Id   [32]byte
	Paid *big.Int
	Raw  *types.Log // Blockchain specific contextual infos
}

const TradeEscrowTradeClosedEventName = "TradeClosed"

// ContractEventName returns the user-defined event name.
func (TradeEscrowTradeClosed) ContractEventName() string {
	return TradeEscrowTradeClosedEventName
}

// UnpackTradeClosedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event TradeClosed(bytes32 indexed id, uint96 paid)
func (tradeEscrow *TradeEscrow) UnpackTradeClosedEvent(log *types.Log) (*TradeEscrowTradeClosed, error) {
	event := "TradeClosed"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != tradeEscrow.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(TradeEscrowTradeClosed)
	if len(log.Data) > 0 {
		if err := tradeEscrow.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range tradeEscrow.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// TradeEscrowTradeOpened represents a TradeOpened event raised by the TradeEscrow contract.
type TradeEscrowTradeOpened struct {
	Id    [32]byte
	Trade Trade
	Raw   *types.Log // Blockchain specific contextual infos
}

const TradeEscrowTradeOpenedEventName = "TradeOpened"

// ContractEventName returns the user-defined event name.
func (TradeEscrowTradeOpened) ContractEventName() string {
	return TradeEscrowTradeOpenedEventName
}

// UnpackTradeOpenedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event TradeOpened(bytes32 indexed id, (bytes32,uint40,address,address,address,uint96,uint96) trade)
func (tradeEscrow *TradeEscrow) UnpackTradeOpenedEvent(log *types.Log) (*TradeEscrowTradeOpened, error) {
	event := "TradeOpened"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != tradeEscrow.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(TradeEscrowTradeOpened)
	if len(log.Data) > 0 {
		if err := tradeEscrow.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range tradeEscrow.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// TradeEscrowTradeStands represents a TradeStands event raised by the TradeEscrow contract.
type TradeEscrowTradeStands struct {
	Id         [32]byte
	LastSlot   *big.Int
	Validators [32]byte
	Raw        *types.Log // Blockchain specific contextual infos
}

const TradeEscrowTradeStandsEventName = "TradeStands"

// ContractEventName returns the user-defined event name.
func (TradeEscrowTradeStands) ContractEventName() string {
	return TradeEscrowTradeStandsEventName
}

// UnpackTradeStandsEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event TradeStands(bytes32 indexed id, uint40 lastSlot, bytes32 validators)
func (tradeEscrow *TradeEscrow) UnpackTradeStandsEvent(log *types.Log) (*TradeEscrowTradeStands, error) {
	event := "TradeStands"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != tradeEscrow.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(TradeEscrowTradeStands)
	if len(log.Data) > 0 {
		if err := tradeEscrow.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range tradeEscrow.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (tradeEscrow *TradeEscrow) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], tradeEscrow.abi.Errors["AboveDomainPrice"].ID.Bytes()[:4]) {
		return tradeEscrow.UnpackAboveDomainPriceError(raw[4:])
	}
	if bytes.Equal(raw[:4], tradeEscrow.abi.Errors["BadTerm"].ID.Bytes()[:4]) {
		return tradeEscrow.UnpackBadTermError(raw[4:])
	}
	if bytes.Equal(raw[:4], tradeEscrow.abi.Errors["NotCertified"].ID.Bytes()[:4]) {
		return tradeEscrow.UnpackNotCertifiedError(raw[4:])
	}
	if bytes.Equal(raw[:4], tradeEscrow.abi.Errors["SlotTaken"].ID.Bytes()[:4]) {
		return tradeEscrow.UnpackSlotTakenError(raw[4:])
	}
	if bytes.Equal(raw[:4], tradeEscrow.abi.Errors["TooEarly"].ID.Bytes()[:4]) {
		return tradeEscrow.UnpackTooEarlyError(raw[4:])
	}
	if bytes.Equal(raw[:4], tradeEscrow.abi.Errors["TooLate"].ID.Bytes()[:4]) {
		return tradeEscrow.UnpackTooLateError(raw[4:])
	}
	if bytes.Equal(raw[:4], tradeEscrow.abi.Errors["TradeNotOpen"].ID.Bytes()[:4]) {
		return tradeEscrow.UnpackTradeNotOpenError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// TradeEscrowAboveDomainPrice represents a AboveDomainPrice error raised by the TradeEscrow contract.
type TradeEscrowAboveDomainPrice struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error AboveDomainPrice()
func TradeEscrowAboveDomainPriceErrorID() common.Hash {
	return common.HexToHash("0x3361af3dd9c1efceed5d0bf3eeb1231f1d5dbdea8f4d99e7b5f29c1eff5d7f28")
}

// UnpackAboveDomainPriceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error AboveDomainPrice()
func (tradeEscrow *TradeEscrow) UnpackAboveDomainPriceError(raw []byte) (*TradeEscrowAboveDomainPrice, error) {
	out := new(TradeEscrowAboveDomainPrice)
	if err := tradeEscrow.abi.UnpackIntoInterface(out, "AboveDomainPrice", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// TradeEscrowBadTerm represents a BadTerm error raised by the TradeEscrow contract.
type TradeEscrowBadTerm struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadTerm()
func TradeEscrowBadTermErrorID() common.Hash {
	return common.HexToHash("0xc8a081c603d580b77fbc2210c0aa5977589d79ade2dceefbd956f632f16f47b2")
}

// UnpackBadTermError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadTerm()
func (tradeEscrow *TradeEscrow) UnpackBadTermError(raw []byte) (*TradeEscrowBadTerm, error) {
	out := new(TradeEscrowBadTerm)
	if err := tradeEscrow.abi.UnpackIntoInterface(out, "BadTerm", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// TradeEscrowNotCertified represents a NotCertified error raised by the TradeEscrow contract.
type TradeEscrowNotCertified struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotCertified()
func TradeEscrowNotCertifiedErrorID() common.Hash {
	return common.HexToHash("0xeda88b6c0d1a598032a394df795fab0542194a40c8a85e9bbfc4907f8c1d60c8")
}

// UnpackNotCertifiedError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotCertified()
func (tradeEscrow *TradeEscrow) UnpackNotCertifiedError(raw []byte) (*TradeEscrowNotCertified, error) {
	out := new(TradeEscrowNotCertified)
	if err := tradeEscrow.abi.UnpackIntoInterface(out, "NotCertified", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// TradeEscrowSlotTaken represents a SlotTaken error raised by the TradeEscrow contract.
type TradeEscrowSlotTaken struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error SlotTaken()
func TradeEscrowSlotTakenErrorID() common.Hash {
	return common.HexToHash("0xc0a105b1edc6ce731e746c6313c51289843862f2a6e64221e4b498319338fd67")
}

// UnpackSlotTakenError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error SlotTaken()
func (tradeEscrow *TradeEscrow) UnpackSlotTakenError(raw []byte) (*TradeEscrowSlotTaken, error) {
	out := new(TradeEscrowSlotTaken)
	if err := tradeEscrow.abi.UnpackIntoInterface(out, "SlotTaken", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// TradeEscrowTooEarly represents a TooEarly error raised by the TradeEscrow contract.
type TradeEscrowTooEarly struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooEarly()
func TradeEscrowTooEarlyErrorID() common.Hash {
	return common.HexToHash("0x085de625ed51bbce95c12627fc263453b8d214878d184bd1eaa2cc357a507a30")
}

// UnpackTooEarlyError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooEarly()
func (tradeEscrow *TradeEscrow) UnpackTooEarlyError(raw []byte) (*TradeEscrowTooEarly, error) {
	out := new(TradeEscrowTooEarly)
	if err := tradeEscrow.abi.UnpackIntoInterface(out, "TooEarly", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// TradeEscrowTooLate represents a TooLate error raised by the TradeEscrow contract.
type TradeEscrowTooLate struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TooLate()
func TradeEscrowTooLateErrorID() common.Hash {
	return common.HexToHash("0xecdd1c29e1637c8bfa8cc1f1073ba3a2f674b640f167e7c16246364c720ada92")
}

// UnpackTooLateError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TooLate()
func (tradeEscrow *TradeEscrow) UnpackTooLateError(raw []byte) (*TradeEscrowTooLate, error) {
	out := new(TradeEscrowTooLate)
	if err := tradeEscrow.abi.UnpackIntoInterface(out, "TooLate", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// TradeEscrowTradeNotOpen represents a TradeNotOpen error raised by the TradeEscrow contract.
type TradeEscrowTradeNotOpen struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error TradeNotOpen()
func TradeEscrowTradeNotOpenErrorID() common.Hash {
	return common.HexToHash("0x3ccdfa11e9312f763e6772ded8b3d3225d4c5a92ca50cc62177763437edc6c9a")
}

// UnpackTradeNotOpenError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error TradeNotOpen()
func (tradeEscrow *TradeEscrow) UnpackTradeNotOpenError(raw []byte) (*TradeEscrowTradeNotOpen, error) {
	out := new(TradeEscrowTradeNotOpen)
	if err := tradeEscrow.abi.UnpackIntoInterface(out, "TradeNotOpen", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// VaultMetaData contains all meta data concerning the Vault contract.
var VaultMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"contractIERC20\",\"name\":\"asset\",\"type\":\"address\"},{\"internalType\":\"address[4]\",\"name\":\"books\",\"type\":\"address[4]\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"ASSET\",\"outputs\":[{\"internalType\":\"contractIERC20\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"}],\"name\":\"balanceOf\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"deposit\",\"outputs\":[],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"lock\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"locked\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"release\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"addresspayable\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"withdraw\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"Deposited\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"Withdrawn\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"FailedCall\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"received\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"expected\",\"type\":\"uint256\"}],\"name\":\"InexactTransfer\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"balance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"InsufficientBalance\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"available\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"InsufficientBalance\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotTheMarket\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"ReentrancyGuardReentrantCall\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"token\",\"type\":\"address\"}],\"name\":\"SafeERC20FailedOperation\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"sent\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"expected\",\"type\":\"uint256\"}],\"name\":\"WrongValue\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"ZeroAddress\",\"type\":\"error\"}]",
	ID:  "152a83ec69a144b8093a173ad8d9e57938",
	Bin: "0x6101206040523461013d576040516108f43881900390601f8201601f19168301906001600160401b038211848310176101415782916040528339810160a08282031261013d578151916001600160a01b038316830361013d5781603f8201121561013d5760405191608083016001600160401b0381118482101761014157604052829160a0810191821161013d57602001915b81831061011d575050815160208301516040808501516060909501516001600160a01b0390811660e05294851660c05290841660a052921660805250610100919091525161079e9081610156823960805181610650015260a05181610594015260c0518161061e015260e051816105ec01526101005181818160dc01528181610229015261039e0152f35b82516001600160a01b038116810361013d57815260209283019201610092565b5f80fd5b634e487b7160e01b5f52604160045260245ffdfe60806040526004361015610011575f80fd5b5f3560e01c80630357371d146102be578063282d3fdf1461028057806347e7ef24146102585780634800d97f1461021457806370a08231146101dd578063cf309012146101c05763f3fef3a314610066575f80fd5b346101bc5760403660031901126101bc576004356001600160a01b038116908181036101bc57602435906100986106cb565b82156101ad576100a8823361067e565b6040518381528260208201527fd1c19fbcd4551a5edfb66d43d2e337c04837afda3482b42bdf569a8fccdae5fb60403392a27f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03811693908461013d5750506101189250610726565b5f7f9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f005d005b9150916040519263a9059cbb60e01b5f5260045260245260205f60448180855af19060015f511482161561018e575b50906040521561017c5750610118565b635274afe760e01b5f5260045260245ffd5b60018215166101a4573b15153d1516165f61016c565b823d5f823e3d90fd5b63d92e233d60e01b5f5260045ffd5b5f80fd5b346101bc575f3660031901126101bc576020600154604051908152f35b346101bc5760203660031901126101bc576001600160a01b036101fe610313565b165f525f602052602060405f2054604051908152f35b346101bc575f3660031901126101bc576040517f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b60403660031901126101bc5761011861026f610313565b6102776106cb565b6024359061038d565b346101bc5760403660031901126101bc576102b961029c610313565b6102b160243580926102ac610591565b61067e565b60015461034a565b600155005b346101bc5760403660031901126101bc576102d7610313565b602435906102e3610591565b6102ef82600154610329565b60015560018060a01b03165f525f60205261030f60405f2091825461034a565b9055005b600435906001600160a01b03821682036101bc57565b9190820391821161033657565b634e487b7160e01b5f52601160045260245ffd5b9190820180921161033657565b90601f8019910116810190811067ffffffffffffffff82111761037957604052565b634e487b7160e01b5f52604160045260245ffd5b6001600160a01b031680156101ad577f0000000000000000000000000000000000000000000000000000000000000000906001600160a01b03821690811590811561058b57845b8034036105755750805f525f60205260405f206103f286825461034a565b90557f2da466a7b24304f47e87fa2e1e5a81b9831ce54fec19055ce277ca2f39ba42c46020604051878152a2610570576040516370a0823160e01b815230600482015290602082602481845afa918215610512575f9261053c575b50604051926323b872dd60e01b5f5233600452306024528460445260205f60648180855af19060015f511482161561051d575b50836040525f6060521561017c57826024816020936370a0823160e01b82523060048301525afa8015610512575f906104de575b6104be9250610329565b8181036104c9575050565b639366facf60e01b5f5260045260245260445ffd5b506020823d60201161050a575b816104f860209383610357565b810103126101bc576104be91516104b4565b3d91506104eb565b6040513d5f823e3d90fd5b6001821516610533573b15153d1516165f610480565b843d5f823e3d90fd5b9091506020813d602011610568575b8161055860209383610357565b810103126101bc5751905f61044d565b3d915061054b565b505050565b63195a3ca160e01b5f523460045260245260445ffd5b5f6103d4565b337f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031614801561064c575b801561061a575b80156105e8575b156105d957565b636d9b353b60e01b5f5260045ffd5b50337f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316146105d2565b50337f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316146105cb565b50337f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316146105c4565b60018060a01b031690815f525f60205260405f20548082116106b257906106a491610329565b905f525f60205260405f2055565b8263db42144d60e01b5f5260045260245260445260645ffd5b7f9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f005c6107175760017f9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f005d565b633ee5aeb560e01b5f5260045ffd5b81471061078757604051602081019080821067ffffffffffffffff831117610379575f9384938480949381946040525260018060a01b03165af11561076757565b3d15610778576040513d5f823e3d90fd5b63d6bda27560e01b5f5260045ffd5b504763cf47918160e01b5f5260045260245260445ffd",
}

// Vault is an auto generated Go binding around an Ethereum contract.
type Vault struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *Vault) GetABI() abi.ABI {
	return c.abi
}

// NewVault creates a new instance of Vault.
func NewVault() *Vault {
	parsed, err := VaultMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &Vault{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *Vault) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackConstructor is the Go binding used to pack the parameters required for
// contract deployment.
//
// Solidity: constructor(address asset, address[4] books) returns()
func (vault *Vault) PackConstructor(asset common.Address, books [4]common.Address) []byte {
	enc, err := vault.abi.Pack("", asset, books)
	if err != nil {
		panic(err)
	}
	return enc
}

// PackASSET is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4800d97f.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function ASSET() view returns(address)
func (vault *Vault) PackASSET() []byte {
	enc, err := vault.abi.Pack("ASSET")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackASSET is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x4800d97f.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function ASSET() view returns(address)
func (vault *Vault) TryPackASSET() ([]byte, error) {
	return vault.abi.Pack("ASSET")
}

// UnpackASSET is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x4800d97f.
//
// Solidity: function ASSET() view returns(address)
func (vault *Vault) UnpackASSET(data []byte) (common.Address, error) {
	out, err := vault.abi.Unpack("ASSET", data)
	if err != nil {
		return *new(common.Address), err
	}
	out0 := *abi.ConvertType(out[0], new(common.Address)).(*common.Address)
	return out0, nil
}

// PackBalanceOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x70a08231.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function balanceOf(address wallet) view returns(uint256)
func (vault *Vault) PackBalanceOf(wallet common.Address) []byte {
	enc, err := vault.abi.Pack("balanceOf", wallet)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackBalanceOf is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x70a08231.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function balanceOf(address wallet) view returns(uint256)
func (vault *Vault) TryPackBalanceOf(wallet common.Address) ([]byte, error) {
	return vault.abi.Pack("balanceOf", wallet)
}

// UnpackBalanceOf is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0x70a08231.
//
// Solidity: function balanceOf(address wallet) view returns(uint256)
func (vault *Vault) UnpackBalanceOf(data []byte) (*big.Int, error) {
	out, err := vault.abi.Unpack("balanceOf", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackDeposit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x47e7ef24.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function deposit(address wallet, uint256 amount) payable returns()
func (vault *Vault) PackDeposit(wallet common.Address, amount *big.Int) []byte {
	enc, err := vault.abi.Pack("deposit", wallet, amount)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackDeposit is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x47e7ef24.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function deposit(address wallet, uint256 amount) payable returns()
func (vault *Vault) TryPackDeposit(wallet common.Address, amount *big.Int) ([]byte, error) {
	return vault.abi.Pack("deposit", wallet, amount)
}

// PackLock is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x282d3fdf.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function lock(address wallet, uint256 amount) returns()
func (vault *Vault) PackLock(wallet common.Address, amount *big.Int) []byte {
	enc, err := vault.abi.Pack("lock", wallet, amount)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackLock is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x282d3fdf.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function lock(address wallet, uint256 amount) returns()
func (vault *Vault) TryPackLock(wallet common.Address, amount *big.Int) ([]byte, error) {
	return vault.abi.Pack("lock", wallet, amount)
}

// PackLocked is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xcf309012.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function locked() view returns(uint256)
func (vault *Vault) PackLocked() []byte {
	enc, err := vault.abi.Pack("locked")
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackLocked is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xcf309012.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function locked() view returns(uint256)
func (vault *Vault) TryPackLocked() ([]byte, error) {
	return vault.abi.Pack("locked")
}

// UnpackLocked is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xcf309012.
//
// Solidity: function locked() view returns(uint256)
func (vault *Vault) UnpackLocked(data []byte) (*big.Int, error) {
	out, err := vault.abi.Unpack("locked", data)
	if err != nil {
		return new(big.Int), err
	}
	out0 := abi.ConvertType(out[0], new(big.Int)).(*big.Int)
	return out0, nil
}

// PackRelease is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0357371d.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function release(address wallet, uint256 amount) returns()
func (vault *Vault) PackRelease(wallet common.Address, amount *big.Int) []byte {
	enc, err := vault.abi.Pack("release", wallet, amount)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRelease is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x0357371d.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function release(address wallet, uint256 amount) returns()
func (vault *Vault) TryPackRelease(wallet common.Address, amount *big.Int) ([]byte, error) {
	return vault.abi.Pack("release", wallet, amount)
}

// PackWithdraw is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf3fef3a3.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function withdraw(address to, uint256 amount) returns()
func (vault *Vault) PackWithdraw(to common.Address, amount *big.Int) []byte {
	enc, err := vault.abi.Pack("withdraw", to, amount)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackWithdraw is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xf3fef3a3.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function withdraw(address to, uint256 amount) returns()
func (vault *Vault) TryPackWithdraw(to common.Address, amount *big.Int) ([]byte, error) {
	return vault.abi.Pack("withdraw", to, amount)
}

// VaultDeposited represents a Deposited event raised by the Vault contract.
type VaultDeposited struct {
	Wallet common.Address
	Amount *big.Int
	Raw    *types.Log // Blockchain specific contextual infos
}

const VaultDepositedEventName = "Deposited"

// ContractEventName returns the user-defined event name.
func (VaultDeposited) ContractEventName() string {
	return VaultDepositedEventName
}

// UnpackDepositedEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Deposited(address indexed wallet, uint256 amount)
func (vault *Vault) UnpackDepositedEvent(log *types.Log) (*VaultDeposited, error) {
	event := "Deposited"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != vault.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(VaultDeposited)
	if len(log.Data) > 0 {
		if err := vault.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range vault.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// VaultWithdrawn represents a Withdrawn event raised by the Vault contract.
type VaultWithdrawn struct {
	Wallet common.Address
	To     common.Address
	Amount *big.Int
	Raw    *types.Log // Blockchain specific contextual infos
}

const VaultWithdrawnEventName = "Withdrawn"

// ContractEventName returns the user-defined event name.
func (VaultWithdrawn) ContractEventName() string {
	return VaultWithdrawnEventName
}

// UnpackWithdrawnEvent is the Go binding that unpacks the event data emitted
// by contract.
//
// Solidity: event Withdrawn(address indexed wallet, address to, uint256 amount)
func (vault *Vault) UnpackWithdrawnEvent(log *types.Log) (*VaultWithdrawn, error) {
	event := "Withdrawn"
	if len(log.Topics) == 0 {
		return nil, bind.ErrNoEventSignature
	}
	if log.Topics[0] != vault.abi.Events[event].ID {
		return nil, bind.ErrEventSignatureMismatch
	}
	out := new(VaultWithdrawn)
	if len(log.Data) > 0 {
		if err := vault.abi.UnpackIntoInterface(out, event, log.Data); err != nil {
			return nil, err
		}
	}
	var indexed abi.Arguments
	for _, arg := range vault.abi.Events[event].Inputs {
		if arg.Indexed {
			indexed = append(indexed, arg)
		}
	}
	if err := abi.ParseTopics(out, indexed, log.Topics[1:]); err != nil {
		return nil, err
	}
	out.Raw = log
	return out, nil
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (vault *Vault) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], vault.abi.Errors["FailedCall"].ID.Bytes()[:4]) {
		return vault.UnpackFailedCallError(raw[4:])
	}
	if bytes.Equal(raw[:4], vault.abi.Errors["InexactTransfer"].ID.Bytes()[:4]) {
		return vault.UnpackInexactTransferError(raw[4:])
	}
	if bytes.Equal(raw[:4], vault.abi.Errors["InsufficientBalance"].ID.Bytes()[:4]) {
		return vault.UnpackInsufficientBalanceError(raw[4:])
	}
	if bytes.Equal(raw[:4], vault.abi.Errors["NotTheMarket"].ID.Bytes()[:4]) {
		return vault.UnpackNotTheMarketError(raw[4:])
	}
	if bytes.Equal(raw[:4], vault.abi.Errors["ReentrancyGuardReentrantCall"].ID.Bytes()[:4]) {
		return vault.UnpackReentrancyGuardReentrantCallError(raw[4:])
	}
	if bytes.Equal(raw[:4], vault.abi.Errors["SafeERC20FailedOperation"].ID.Bytes()[:4]) {
		return vault.UnpackSafeERC20FailedOperationError(raw[4:])
	}
	if bytes.Equal(raw[:4], vault.abi.Errors["WrongValue"].ID.Bytes()[:4]) {
		return vault.UnpackWrongValueError(raw[4:])
	}
	if bytes.Equal(raw[:4], vault.abi.Errors["ZeroAddress"].ID.Bytes()[:4]) {
		return vault.UnpackZeroAddressError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// VaultFailedCall represents a FailedCall error raised by the Vault contract.
type VaultFailedCall struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error FailedCall()
func VaultFailedCallErrorID() common.Hash {
	return common.HexToHash("0xd6bda27508c0fb6d8a39b4b122878dab26f731a7d4e4abe711dd3731899052a4")
}

// UnpackFailedCallError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error FailedCall()
func (vault *Vault) UnpackFailedCallError(raw []byte) (*VaultFailedCall, error) {
	out := new(VaultFailedCall)
	if err := vault.abi.UnpackIntoInterface(out, "FailedCall", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// VaultInexactTransfer represents a InexactTransfer error raised by the Vault contract.
type VaultInexactTransfer struct {
	Received *big.Int
	Expected *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InexactTransfer(uint256 received, uint256 expected)
func VaultInexactTransferErrorID() common.Hash {
	return common.HexToHash("0x9366facfd0eab5c275551d2aacfe42d873d5c14d816655672626dcc3776c8c59")
}

// UnpackInexactTransferError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InexactTransfer(uint256 received, uint256 expected)
func (vault *Vault) UnpackInexactTransferError(raw []byte) (*VaultInexactTransfer, error) {
	out := new(VaultInexactTransfer)
	if err := vault.abi.UnpackIntoInterface(out, "InexactTransfer", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// VaultInsufficientBalance represents a InsufficientBalance error raised by the Vault contract.
type VaultInsufficientBalance struct {
	Wallet    common.Address
	Available *big.Int
	Needed    *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error InsufficientBalance(address wallet, uint256 available, uint256 needed)
func VaultInsufficientBalanceErrorID() common.Hash {
	return common.HexToHash("0xdb42144d928cd19733b9dfeead8bc02ed403845c274e06a6eee0944fb25ca5c4")
}

// UnpackInsufficientBalanceError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error InsufficientBalance(address wallet, uint256 available, uint256 needed)
func (vault *Vault) UnpackInsufficientBalanceError(raw []byte) (*VaultInsufficientBalance, error) {
	out := new(VaultInsufficientBalance)
	if err := vault.abi.UnpackIntoInterface(out, "InsufficientBalance", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// VaultNotTheMarket represents a NotTheMarket error raised by the Vault contract.
type VaultNotTheMarket struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error NotTheMarket()
func VaultNotTheMarketErrorID() common.Hash {
	return common.HexToHash("0x6d9b353bc9f4539ece81bcb94ad4983fa61d399edf107cee91d9734e95e5387e")
}

// UnpackNotTheMarketError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error NotTheMarket()
func (vault *Vault) UnpackNotTheMarketError(raw []byte) (*VaultNotTheMarket, error) {
	out := new(VaultNotTheMarket)
	if err := vault.abi.UnpackIntoInterface(out, "NotTheMarket", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// VaultReentrancyGuardReentrantCall represents a ReentrancyGuardReentrantCall error raised by the Vault contract.
type VaultReentrancyGuardReentrantCall struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ReentrancyGuardReentrantCall()
func VaultReentrancyGuardReentrantCallErrorID() common.Hash {
	return common.HexToHash("0x3ee5aeb571de7fc460830b4d0017439a1ca56fb0bc39062227ade4fe4a24c1ca")
}

// UnpackReentrancyGuardReentrantCallError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ReentrancyGuardReentrantCall()
func (vault *Vault) UnpackReentrancyGuardReentrantCallError(raw []byte) (*VaultReentrancyGuardReentrantCall, error) {
	out := new(VaultReentrancyGuardReentrantCall)
	if err := vault.abi.UnpackIntoInterface(out, "ReentrancyGuardReentrantCall", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// VaultSafeERC20FailedOperation represents a SafeERC20FailedOperation error raised by the Vault contract.
type VaultSafeERC20FailedOperation struct {
	Token common.Address
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error SafeERC20FailedOperation(address token)
func VaultSafeERC20FailedOperationErrorID() common.Hash {
	return common.HexToHash("0x5274afe73c98b4749fc91ffae6b7b574e7842cb2144a159e9377a5f20b32edf9")
}

// UnpackSafeERC20FailedOperationError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error SafeERC20FailedOperation(address token)
func (vault *Vault) UnpackSafeERC20FailedOperationError(raw []byte) (*VaultSafeERC20FailedOperation, error) {
	out := new(VaultSafeERC20FailedOperation)
	if err := vault.abi.UnpackIntoInterface(out, "SafeERC20FailedOperation", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// VaultWrongValue represents a WrongValue error raised by the Vault contract.
type VaultWrongValue struct {
	Sent     *big.Int
	Expected *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error WrongValue(uint256 sent, uint256 expected)
func VaultWrongValueErrorID() common.Hash {
	return common.HexToHash("0x195a3ca12ac3744ef64727effb118b3b203c382e49c7a7d24d450eae5e3b889a")
}

// UnpackWrongValueError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error WrongValue(uint256 sent, uint256 expected)
func (vault *Vault) UnpackWrongValueError(raw []byte) (*VaultWrongValue, error) {
	out := new(VaultWrongValue)
	if err := vault.abi.UnpackIntoInterface(out, "WrongValue", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// VaultZeroAddress represents a ZeroAddress error raised by the Vault contract.
type VaultZeroAddress struct {
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error ZeroAddress()
func VaultZeroAddressErrorID() common.Hash {
	return common.HexToHash("0xd92e233df2717d4a40030e20904abd27b68fcbeede117eaaccbbdac9618c8c73")
}

// UnpackZeroAddressError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error ZeroAddress()
func (vault *Vault) UnpackZeroAddressError(raw []byte) (*VaultZeroAddress, error) {
	out := new(VaultZeroAddress)
	if err := vault.abi.UnpackIntoInterface(out, "ZeroAddress", raw); err != nil {
		return nil, err
	}
	return out, nil
}

// VerifierMetaData contains all meta data concerning the Verifier contract.
var VerifierMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"},{\"internalType\":\"bytes32\",\"name\":\"nonce\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"delivered\",\"type\":\"uint64\"},{\"internalType\":\"uint64\",\"name\":\"start\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"length\",\"type\":\"uint32\"},{\"internalType\":\"bytes\",\"name\":\"opening\",\"type\":\"bytes\"}],\"name\":\"answer\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"\",\"type\":\"bytes32\"}],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"size\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"seed\",\"type\":\"bytes32\"},{\"internalType\":\"bytes[]\",\"name\":\"openings\",\"type\":\"bytes[]\"}],\"name\":\"checkPossession\",\"outputs\":[],\"stateMutability\":\"pure\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"position\",\"type\":\"uint256\"}],\"name\":\"BadOpening\",\"type\":\"error\"}]",
	ID:  "b4bc747653f0f8eb34892d1e062198ba38",
	Bin: "0x608080604052346015576105a3908161001a8239f35b5f80fdfe60806040526004361015610011575f80fd5b5f3560e01c8063173f5d8a1461015d5763df4819a31461002f575f80fd5b346101595760c03660031901126101595760243560443567ffffffffffffffff8116809103610159576064359167ffffffffffffffff83168093036101595760843563ffffffff81168091036101595760a4359267ffffffffffffffff841161015957366023850112156101595783600401359167ffffffffffffffff8311610159573660248487010111610159576100c89184610271565b8401809411610145576101136100eb60409260209660245f9701906004356102f1565b929083825194859289840197885284840137810186838201520301601f19810183528261023b565b604051918291518091835e8101838152039060025afa1561013a5760205f51604051908152f35b6040513d5f823e3d90fd5b634e487b7160e01b5f52601160045260245ffd5b5f80fd5b346101595760803660031901126101595760043560243567ffffffffffffffff8116809103610159576064359160443567ffffffffffffffff841161015957366023850112156101595783600401359067ffffffffffffffff8211610159573660248360051b87010111610159579092368590036042190191905f5b85811015610239576101ec828285610271565b9060248160051b89010135858112156101595788019160248301359267ffffffffffffffff8411610159576044019280360384136101595760019361023192896102f1565b5050016101d9565b005b90601f8019910116810190811067ffffffffffffffff82111761025d57604052565b634e487b7160e01b5f52604160045260245ffd5b90604051906020820192835260408201526040815261029160608261023b565b519020811561029e570690565b634e487b7160e01b5f52601260045260245ffd5b156102ba5750565b63c0e8e17f60e01b5f5260045260245ffd5b90939293848311610159578411610159578101920390565b9190820391821161014557565b93919061030181601486116102b2565b8360081161015957813560c01c946010851061015957600883013560c01c9561033e908381111584816104d5575b610338916102b2565b836102e4565b958660081c9660ff191687810461010014881517156101455761036190826102e4565b6101008110156104cb57955b86601401806014116101455780925f1981019081116101455760081c805b6104b5575082821015858161049b575b6103a4916102b2565b81811161015957601486019860205f8b8b6103e160216040518381948883019688885284840137810186838201520301601f19810183528261023b565b604051918291518091835e8101838152039060025afa1561013a5761041a5f9160209361041287855192888d6102cc565b9290916104ed565b60405183810191600160f91b8352602182015260108960418301378260518201526031815261044a60518261023b565b604051918291518091835e8101838152039060025afa1561013a575f51948160141161015957610499956104858361049395601095856102cc565b939092013560e01c906104ed565b146102b2565b565b6103a49150601f6104ac86866102e4565b1615915061039b565b9260208101809111610145579260011c8061038b565b506101009561036d565b6103389150896104e584836102e4565b10915061032f565b929190915f905b808210610502575050505090565b909192935f602091610516848681896102cc565b903590848110610593575b50906001881615831461058e57905b6040519084820192600160f81b8452602183015260418201526041815261055860618261023b565b604051918291518091835e8101838152039060025afa1561013a575f519360011c916020810180911161014557909291926104f4565b610530565b831990850360031b1b165f61052156",
}

// Verifier is an auto generated Go binding around an Ethereum contract.
type Verifier struct {
	abi abi.ABI
}

// GetABI returns the ABI associated with this contract binding.
func (c *Verifier) GetABI() abi.ABI {
	return c.abi
}

// NewVerifier creates a new instance of Verifier.
func NewVerifier() *Verifier {
	parsed, err := VerifierMetaData.ParseABI()
	if err != nil {
		panic(errors.New("invalid ABI: " + err.Error()))
	}
	return &Verifier{abi: *parsed}
}

// Instance creates a wrapper for a deployed contract instance at the given address.
// Use this to create the instance object passed to abigen v2 library functions Call, Transact, etc.
func (c *Verifier) Instance(backend bind.ContractBackend, addr common.Address) *bind.BoundContract {
	return bind.NewBoundContract(addr, c.abi, backend, backend, backend)
}

// PackAnswer is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdf4819a3.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function answer(bytes32 root, bytes32 nonce, uint64 delivered, uint64 start, uint32 length, bytes opening) pure returns(bytes32)
func (verifier *Verifier) PackAnswer(root [32]byte, nonce [32]byte, delivered uint64, start uint64, length uint32, opening []byte) []byte {
	enc, err := verifier.abi.Pack("answer", root, nonce, delivered, start, length, opening)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackAnswer is the Go binding used to pack the parameters required for calling
// the contract method with ID 0xdf4819a3.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function answer(bytes32 root, bytes32 nonce, uint64 delivered, uint64 start, uint32 length, bytes opening) pure returns(bytes32)
func (verifier *Verifier) TryPackAnswer(root [32]byte, nonce [32]byte, delivered uint64, start uint64, length uint32, opening []byte) ([]byte, error) {
	return verifier.abi.Pack("answer", root, nonce, delivered, start, length, opening)
}

// UnpackAnswer is the Go binding that unpacks the parameters returned
// from invoking the contract method with ID 0xdf4819a3.
//
// Solidity: function answer(bytes32 root, bytes32 nonce, uint64 delivered, uint64 start, uint32 length, bytes opening) pure returns(bytes32)
func (verifier *Verifier) UnpackAnswer(data []byte) ([32]byte, error) {
	out, err := verifier.abi.Unpack("answer", data)
	if err != nil {
		return *new([32]byte), err
	}
	out0 := *abi.ConvertType(out[0], new([32]byte)).(*[32]byte)
	return out0, nil
}

// PackCheckPossession is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x173f5d8a.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function checkPossession(bytes32 root, uint64 size, bytes32 seed, bytes[] openings) pure returns()
func (verifier *Verifier) PackCheckPossession(root [32]byte, size uint64, seed [32]byte, openings [][]byte) []byte {
	enc, err := verifier.abi.Pack("checkPossession", root, size, seed, openings)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackCheckPossession is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x173f5d8a.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function checkPossession(bytes32 root, uint64 size, bytes32 seed, bytes[] openings) pure returns()
func (verifier *Verifier) TryPackCheckPossession(root [32]byte, size uint64, seed [32]byte, openings [][]byte) ([]byte, error) {
	return verifier.abi.Pack("checkPossession", root, size, seed, openings)
}

// UnpackError attempts to decode the provided error data using user-defined
// error definitions.
func (verifier *Verifier) UnpackError(raw []byte) (any, error) {
	if bytes.Equal(raw[:4], verifier.abi.Errors["BadOpening"].ID.Bytes()[:4]) {
		return verifier.UnpackBadOpeningError(raw[4:])
	}
	return nil, errors.New("Unknown error")
}

// VerifierBadOpening represents a BadOpening error raised by the Verifier contract.
type VerifierBadOpening struct {
	Position *big.Int
}

// ErrorID returns the hash of canonical representation of the error's signature.
//
// Solidity: error BadOpening(uint256 position)
func VerifierBadOpeningErrorID() common.Hash {
	return common.HexToHash("0xc0e8e17f0f3f675dd8f3ea302d583ca0cf8d388d922b3a87a4df5ebf685e7816")
}

// UnpackBadOpeningError is the Go binding used to decode the provided
// error data into the corresponding Go error struct.
//
// Solidity: error BadOpening(uint256 position)
func (verifier *Verifier) UnpackBadOpeningError(raw []byte) (*VerifierBadOpening, error) {
	out := new(VerifierBadOpening)
	if err := verifier.abi.UnpackIntoInterface(out, "BadOpening", raw); err != nil {
		return nil, err
	}
	return out, nil
}
