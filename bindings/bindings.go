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

// BatcherCall is an auto generated low-level Go binding around an user-defined struct.
type BatcherCall struct {
	Target common.Address
	Data   []byte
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

// DeliveryEscrowMetaData contains all meta data concerning the DeliveryEscrow contract.
var DeliveryEscrowMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"slotSeconds\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"windowSeconds\",\"type\":\"uint32\"},{\"internalType\":\"contractNotary\",\"name\":\"notary\",\"type\":\"address\"},{\"internalType\":\"contractVerifier\",\"name\":\"verifier\",\"type\":\"address\"},{\"internalType\":\"contractPactBook\",\"name\":\"pactBook\",\"type\":\"address\"},{\"internalType\":\"contractOrderBook\",\"name\":\"orderBook\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"SLOT_SECONDS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"WINDOW_SECONDS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"enumKind\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"uint16\",\"name\":\"seat\",\"type\":\"uint16\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pay\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"deposit\",\"type\":\"uint96\"},{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"size\",\"type\":\"uint64\"}],\"internalType\":\"structPact\",\"name\":\"task\",\"type\":\"tuple\"},{\"internalType\":\"uint96\",\"name\":\"total\",\"type\":\"uint96\"},{\"internalType\":\"bytes\",\"name\":\"signature\",\"type\":\"bytes\"}],\"name\":\"claim\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"enumKind\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"uint16\",\"name\":\"seat\",\"type\":\"uint16\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pay\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"deposit\",\"type\":\"uint96\"},{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"size\",\"type\":\"uint64\"}],\"internalType\":\"structPact\",\"name\":\"task\",\"type\":\"tuple\"}],\"name\":\"close\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"grant\",\"type\":\"bytes32\"}],\"name\":\"counted\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"enumKind\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"uint16\",\"name\":\"seat\",\"type\":\"uint16\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pay\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"deposit\",\"type\":\"uint96\"},{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"size\",\"type\":\"uint64\"}],\"internalType\":\"structPact\",\"name\":\"task\",\"type\":\"tuple\"},{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"task\",\"type\":\"bytes32\"},{\"internalType\":\"address\",\"name\":\"terminal\",\"type\":\"address\"},{\"internalType\":\"uint64\",\"name\":\"maxBytes\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"maxRequests\",\"type\":\"uint32\"},{\"internalType\":\"uint64\",\"name\":\"expiry\",\"type\":\"uint64\"},{\"internalType\":\"bytes32\",\"name\":\"nonce\",\"type\":\"bytes32\"}],\"internalType\":\"structGrant\",\"name\":\"grant\",\"type\":\"tuple\"},{\"internalType\":\"bytes\",\"name\":\"granted\",\"type\":\"bytes\"},{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"grant\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"delivered\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"requests\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"late\",\"type\":\"uint32\"},{\"internalType\":\"uint64\",\"name\":\"start\",\"type\":\"uint64\"},{\"internalType\":\"uint32\",\"name\":\"length\",\"type\":\"uint32\"},{\"internalType\":\"bytes32\",\"name\":\"answer\",\"type\":\"bytes32\"}],\"internalType\":\"structReceipt\",\"name\":\"receipt\",\"type\":\"tuple\"},{\"internalType\":\"bytes\",\"name\":\"signed\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"opening\",\"type\":\"bytes\"}],\"name\":\"postReceipt\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"enumKind\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"uint16\",\"name\":\"seat\",\"type\":\"uint16\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pay\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"deposit\",\"type\":\"uint96\"},{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"size\",\"type\":\"uint64\"}],\"internalType\":\"structPact\",\"name\":\"task\",\"type\":\"tuple\"},{\"internalType\":\"uint96\",\"name\":\"total\",\"type\":\"uint96\"},{\"internalType\":\"bytes\",\"name\":\"signature\",\"type\":\"bytes\"}],\"name\":\"postStatement\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"enumKind\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"uint16\",\"name\":\"seat\",\"type\":\"uint16\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pay\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"deposit\",\"type\":\"uint96\"},{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"size\",\"type\":\"uint64\"}],\"internalType\":\"structPact\",\"name\":\"task\",\"type\":\"tuple\"},{\"internalType\":\"uint96\",\"name\":\"total\",\"type\":\"uint96\"},{\"internalType\":\"bytes\",\"name\":\"claimed\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"stated\",\"type\":\"bytes\"}],\"name\":\"settle\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"task\",\"type\":\"bytes32\"}],\"name\":\"tallies\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"hasClaim\",\"type\":\"bool\"},{\"internalType\":\"uint96\",\"name\":\"claimed\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"stated\",\"type\":\"uint96\"},{\"internalType\":\"uint256\",\"name\":\"receipted\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"task\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint96\",\"name\":\"total\",\"type\":\"uint96\"}],\"name\":\"Claimed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"task\",\"type\":\"bytes32\"},{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"grant\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"fee\",\"type\":\"uint256\"}],\"name\":\"Receipted\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"task\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint96\",\"name\":\"total\",\"type\":\"uint96\"}],\"name\":\"Stated\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"HigherClaimStands\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NothingNew\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"PactNotOpen\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"ReceiptOutsideGrant\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooEarly\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooLate\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"WrongAnswer\",\"type\":\"error\"}]",
	ID:  "bd3639a2f1b81f452ec73c766f03238d2c",
	Bin: "0x6101403461015757601f61172c38819003918201601f19168301916001600160401b0383118484101761015b5780849260c094604052833981010312610157576100488161016f565b906100556020820161016f565b60408201519092906001600160a01b0381168103610157576060830151916001600160a01b0383168303610157576080840151936001600160a01b03851685036101575760a00151946001600160a01b03861686036101575763ffffffff8092166080521660a05260c05260e05261010052610120526040516115ab90816101818239608051818181610204015281816102cb0152611560015260a0518181816102ed015281816107170152611582015260c051818181609c015281816104cc015281816107b10152610a30015260e05181610c310152610100518181816103330152818161060801528181611012015261128c01526101205181610ccd0152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffd5b519063ffffffff821682036101575756fe60806040526004361015610011575f80fd5b5f5f3560e01c8063097e3fdd146108e357806313dc177614610791578063346bec3a1461073a5780634646947d146106ff5780636f715a0b14610441578063a704ee8e14610251578063a7b2e65514610227578063b953a918146101ec5763c5c42a991461007d575f80fd5b346101e9578061008c366110cc565b909391926100998161122a565b947f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316916100d19060e001611186565b916100dc8688611505565b813b156101e75785936101056040519687958694859463197ff59b60e01b8652600486016111ef565b03915afa80156101dc576101c3575b508290528260205260408320805460ff81161580156101a5575b15610196576cffffffffffffffffffffffffff1916600883901b6cffffffffffffffffffffffff00161760011790556040516001600160601b0390911681527f954ce6800c4346f2a1f0142b4b6055052e2fdcc82ddf966c479a8eb8c1abdc6a90602090a280f35b630d44142960e21b8552600485fd5b506001600160601b038160081c166001600160601b0384161161012e565b816101cd9161119a565b6101d857825f610114565b8280fd5b6040513d84823e3d90fd5b855b80fd5b50346101e957806003193601126101e95760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b50346101e95760203660031901126101e95760406020916004358152600183522054604051908152f35b50346101e9576101803660031901126101e95761026c611483565b5f818152602081905260409020805460019091015491929160689190911c6001600160601b031681811890821002188282528160205260ff60408320541680610400575b80156103eb5764ffffffffff6102c4611216565b60029116017f0000000000000000000000000000000000000000000000000000000000000000027f0000000000000000000000000000000000000000000000000000000000000000014210155b156103dc57829383528260205282600160408220828155015560018060a01b037f00000000000000000000000000000000000000000000000000000000000000001661010435906001600160601b038216918281036101e75750803b156103d8576001600160601b0393856101c4928195604051978896879563478b42ab60e01b87526103a260048801600461136e565b818082109118021816610184850152156101a48401525af180156101dc576103c75750f35b816103d19161119a565b6101e95780f35b8480fd5b63085de62560e01b8352600483fd5b6103fb6103f6611216565b611554565b610311565b50828252816020526001600160601b03604083205460081c1661010435906001600160601b038216918281036103d8575081808210911802188110156102b0565b50346101e95736600319016101e081126106c457610180136101e95761018435906001600160601b038216918281036106c4576101a4356001600160401b0381116101d85761049490369060040161108b565b90916101c4356001600160401b0381116103d8576104b690369060040161108b565b9290916104c1611483565b946001600160a01b037f00000000000000000000000000000000000000000000000000000000000000008116939060e43590811681036106fb576105058489611505565b91853b156106f7579061052f8a9392604051958694859463197ff59b60e01b8652600486016111ef565b0381865afa80156106ec579087916106d7575b505061055661054f611170565b9186611319565b90823b156106d35790869392916105836040519687958694859463197ff59b60e01b8652600486016111ef565b03915afa80156106c8579083916106af575b50819052816020526001600160601b03604083205460081c1683106106a0575f818152602081905260409020805460019091015492938493909160681c6001600160601b031681811890821002189081808211911802189082528160205281600160408220828155015560018060a01b037f00000000000000000000000000000000000000000000000000000000000000001690610104356001600160601b038116908181036103d85750823b1561069b576101c48492836001600160601b0395604051968795869463478b42ab60e01b865261067660048701600461136e565b818082109118021816610184840152816101a48401525af180156101dc576103c75750f35b505050fd5b631c6fa12960e11b8252600482fd5b816106b99161119a565b6106c457815f610595565b5080fd5b6040513d85823e3d90fd5b8680fd5b816106e19161119a565b6101e757855f610542565b6040513d89823e3d90fd5b8980fd5b8880fd5b50346101e957806003193601126101e95760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b50346101e95760203660031901126101e957604060809160043581528060205220600181549101546001600160601b036040519260ff811615158452818160081c16602085015260681c1660408301526060820152f35b50346101e957806107a1366110cc565b909391926107ae8161122a565b947f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316916107e69060a001611186565b916107f18688611319565b813b156101e757859361081a6040519687958694859463197ff59b60e01b8652600486016111ef565b03915afa80156101dc576108ce575b50829052826020526001600160601b03604084205460681c16906001600160601b038116918211156108bf578284526020848152604080862080546bffffffffffffffffffffffff60681b191660689490941b6bffffffffffffffffffffffff60681b169390931790925590519182527fc126a6d35baae9c39b70b9b444343dae932fb62d2979039852aa3a0e397215c591a280f35b630d44142960e21b8452600484fd5b816108d89161119a565b6101d857825f610829565b5034610e745736600319016103808112610e745761018013610e745760c036610183190112610e7457610244356001600160401b038111610e745761092c90369060040161108b565b9060e036610263190112610e7457610344356001600160401b038111610e745761095a90369060040161108b565b610364356001600160401b038111610e745761097a90369060040161108b565b939060405160208101907febfdd32b3468dcbfab3617ec47ad42a4aa4c1975cdfe11feac080ef5991f168382526109b560408201600461136e565b6101a081526109c66101c08261119a565b519020946004356002811015610e745760011480610ff5575b15610fe65760443564ffffffffff81168103610e74576109fe90611554565b610fd757610184358681149081610f1a575b5080610ee9575b80610ebe575b80610e9d575b80610e87575b15610e78577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031692610a61611170565b6102643598853b15610e745760405163197ff59b60e01b8152925f9284928392610a90928e90600486016111ef565b0381875afa8015610e6957610e54575b506101a4359388906001600160a01b03861686036106c4576040519560208701977f2cafac2e6e355ea6c6d02ef908e94a3c45e4a176c6be140870eeeb397651fd7e89528a6040890152610284356001600160401b0381168091036103d85760608901526102a43563ffffffff81168091036103d85760808901526102c43563ffffffff81168091036103d85760a08901526102e435966001600160401b038816998a89036101e7578a60c08b01526103043563ffffffff81168091036106d35760e08b015261032435998a6101008201526101008152610b836101208261119a565b519020813b156101e7578593610baf6040519687958694859463197ff59b60e01b8652600486016111ef565b03915afa80156101dc57610e37575b505091610c2d6001600160401b0392602094610bd861111d565b935063ffffffff610be761115c565b604051998a97889763df4819a360e01b89526101443560048a01526102243560248a0152166044880152606487015216608485015260c060a485015260c48401916111cf565b03817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa918215610e2c578592610df8575b5003610de957610c7761111d565b63ffffffff610c84611134565b81610c8d611148565b916001600160401b0360405195638a1eddd760e01b8752602435600488015216602486015216604484015216606482015260208160848160018060a01b037f0000000000000000000000000000000000000000000000000000000000000000165afa908115610dde578491610da8575b50828452600160205260408420548111156108bf57828452600160205260408420548103818111610d945782855284602052600160408620018054918201809211610d8057916020917f32031e2754254f0e926029058153228315805f9cd7346ee02d7a7908834dcf4f935584865260018252806040872055604051908152a380f35b634e487b7160e01b86526011600452602486fd5b634e487b7160e01b85526011600452602485fd5b90506020813d602011610dd6575b81610dc36020938361119a565b81010312610dd257515f610cfd565b8380fd5b3d9150610db6565b6040513d86823e3d90fd5b630beb144560e21b8352600483fd5b9091506020813d602011610e24575b81610e146020938361119a565b810103126103d85751905f610c69565b3d9150610e07565b6040513d87823e3d90fd5b81610e449195939561119a565b610e505791875f610bbe565b8780fd5b610e619198505f9061119a565b5f965f610aa0565b6040513d5f823e3d90fd5b5f80fd5b6343fe765b60e11b5f5260045ffd5b5063ffffffff610e9561115c565b161515610a29565b50610ea6611148565b63ffffffff80610eb4611134565b1691161115610a23565b50610ec7611134565b6101e43563ffffffff811691828203610e745763ffffffff9150161115610a1d565b50610ef261111d565b6101c4356001600160401b03811691828203610e74576001600160401b039150161115610a17565b905060405160208101917f9bf0bc0ac67c7204f52f700692caf7586e5e00203a5c20586d1d992f644d3b51835260408201526101a43560018060a01b038116809103610e745760608201526101c4356001600160401b038116809103610e745760808201526101e43563ffffffff8116809103610e745760a0820152610204356001600160401b038116809103610e745760c08201526102243560e082015260e08152610fc96101008261119a565b51902061026435145f610a10565b63ecdd1c2960e01b5f5260045ffd5b6312d1a35360e31b5f5260045ffd5b50604051633e1adf3d60e11b8152600481018790526020816024817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa908115610e69575f91611050575b506109df565b90506020813d602011611083575b8161106b6020938361119a565b81010312610e7457518015158103610e74575f61104a565b3d915061105e565b9181601f84011215610e74578235916001600160401b038311610e745760208381860195010111610e7457565b35906001600160601b0382168203610e7457565b60031981016101c08112610e745761018013610e7457600491610184356001600160601b0381168103610e7457916101a435906001600160401b038211610e74576111199160040161108b565b9091565b610284356001600160401b0381168103610e745790565b6102a43563ffffffff81168103610e745790565b6102c43563ffffffff81168103610e745790565b6103043563ffffffff81168103610e745790565b60a4356001600160a01b0381168103610e745790565b356001600160a01b0381168103610e745790565b90601f801991011681019081106001600160401b038211176111bb57604052565b634e487b7160e01b5f52604160045260245ffd5b908060209392818452848401375f828201840152601f01601f1916010190565b611213949260609260018060a01b03168252602082015281604082015201916111cf565b90565b60443564ffffffffff81168103610e745790565b90611234826114cd565b9180356002811015610e74576001148061126f575b15610fe6576040013564ffffffffff81168103610e745761126990611554565b610fd757565b50604051633e1adf3d60e11b8152600481018490526020816024817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa908115610e69575f916112ca575b50611249565b90506020813d6020116112fd575b816112e56020938361119a565b81010312610e7457518015158103610e74575f6112c4565b3d91506112d8565b35906001600160a01b0382168203610e7457565b906001600160601b036040519160208301937f36f38071591e0d22f7ba739f5f170ba8484789b3ddaed3112998ec9ac56c530e855260408401521660608201526060815261136860808261119a565b51902090565b80356002811015610e7457825260208101356020830152604081013564ffffffffff8116809103610e7457604083015260608101359061ffff8216809203610e74576060830191909152610160906001600160a01b036113d060808301611305565b1660808401526001600160a01b036113ea60a08301611305565b1660a08401526001600160a01b0361140460c08301611305565b1660c08401526001600160a01b0361141e60e08301611305565b1660e08401526001600160601b0361143961010083016110b8565b166101008401526001600160601b0361145561012083016110b8565b166101208401526101408101356101408401520135906001600160401b038216809203610e74576101600152565b60405160208101907febfdd32b3468dcbfab3617ec47ad42a4aa4c1975cdfe11feac080ef5991f168382526114bc60408201600461136e565b6101a081526113686101c08261119a565b6040516114bc60208201927febfdd32b3468dcbfab3617ec47ad42a4aa4c1975cdfe11feac080ef5991f16838452604083019061136e565b906001600160601b036040519160208301937fd9ed0cfc65e6171bf79c90441e5f2af5d37ca35f885c8190b622bf14bde51a90855260408401521660608201526060815261136860808261119a565b64ffffffffff166002017f0000000000000000000000000000000000000000000000000000000000000000027f000000000000000000000000000000000000000000000000000000000000000060011b014210159056",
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

// HistoryMetaData contains all meta data concerning the History contract.
var HistoryMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"slotSeconds\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"windowSeconds\",\"type\":\"uint32\"},{\"internalType\":\"contractNotary\",\"name\":\"notary\",\"type\":\"address\"},{\"internalType\":\"contractRegistry\",\"name\":\"registry\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"SLOT_SECONDS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"WINDOW_SECONDS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"agent\",\"type\":\"address\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"bytes32\",\"name\":\"digest\",\"type\":\"bytes32\"},{\"internalType\":\"bytes\",\"name\":\"signature\",\"type\":\"bytes\"}],\"name\":\"record\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"indexed\":false,\"internalType\":\"bytes32\",\"name\":\"digest\",\"type\":\"bytes32\"}],\"name\":\"Reported\",\"type\":\"event\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"}],\"name\":\"NotAnEdge\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooEarly\",\"type\":\"error\"}]",
	ID:  "fe49141e70716d1701c673ae2e1fedf5dd",
	Bin: "0x610100346100d157601f61051e38819003918201601f19168301916001600160401b038311848410176100d5578084926080946040528339810103126100d157610048816100e9565b90610055602082016100e9565b6040820151909290916001600160a01b03831683036100d15760600151926001600160a01b03841684036100d15763ffffffff8092166080521660a05260c05260e05260405161042390816100fb823960805181818160560152610110015260a051816103ca015260c051816101f1015260e051816101620152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffd5b519063ffffffff821682036100d15756fe6080806040526004361015610012575f80fd5b5f905f3560e01c9081634646947d146103b55750806365e253121461007c5763b953a9181461003f575f80fd5b3461007957806003193601126100795760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b80fd5b50346103405760a0366003190112610340576004356001600160a01b03811690819003610340576024356001600160a01b03811690819003610340576044359064ffffffffff821680920361034057606435906084359067ffffffffffffffff821161034057366023830112156103405781600401359167ffffffffffffffff8311610340573660248483010111610340577f000000000000000000000000000000000000000000000000000000000000000080156103a157420464ffffffffff1685101561039257604051639d39ed4d60e01b815260048101879052600160248201527f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031690602081604481855afa908115610335575f91610357575b501561034457803b15610340575f60649160405192838092633519bc4b60e21b82528b60048301528760248301528a60448301525afa80156103355761031c575b509086929160018060a01b037f00000000000000000000000000000000000000000000000000000000000000001660405160208101907f9da87c48fa44b11b1448013838073de56d18f09bdc74538862fb6f97f8c243fc82528960408201528860608201528760808201526080815261025d60a0826103ed565b519020813b156103185760848694866024976040519889978896879563197ff59b60e01b87526004870152828601526060604486015282606486015201848401378181018301879052601f01601f191681010301915afa801561030d576102f4575b50507f6f8a63c6f2bb341610f8e44f8271aea8f1a1359aaf5c599131072d754d27ce1f9160409182519182526020820152a280f35b816102fe916103ed565b61030957835f6102bf565b8380fd5b6040513d84823e3d90fd5b8580fd5b61032b91939297505f906103ed565b5f9590915f6101e3565b6040513d5f823e3d90fd5b5f80fd5b8663ca5b16e760e01b5f5260045260245ffd5b90506020813d60201161038a575b81610372602093836103ed565b8101031261034057518015158103610340575f6101a2565b3d9150610365565b63085de62560e01b5f5260045ffd5b634e487b7160e01b5f52601260045260245ffd5b34610340575f366003190112610340576020907f00000000000000000000000000000000000000000000000000000000000000008152f35b90601f8019910116810190811067ffffffffffffffff82111761040f57604052565b634e487b7160e01b5f52604160045260245ffd",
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

// PackRecord is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x65e25312.  This method will panic if any
// invalid/nil inputs are passed.
//
// Solidity: function record(address edge, address agent, uint40 slot, bytes32 digest, bytes signature) returns()
func (history *History) PackRecord(edge common.Address, agent common.Address, slot *big.Int, digest [32]byte, signature []byte) []byte {
	enc, err := history.abi.Pack("record", edge, agent, slot, digest, signature)
	if err != nil {
		panic(err)
	}
	return enc
}

// TryPackRecord is the Go binding used to pack the parameters required for calling
// the contract method with ID 0x65e25312.  This method will return an error
// if any inputs are invalid/nil.
//
// Solidity: function record(address edge, address agent, uint40 slot, bytes32 digest, bytes signature) returns()
func (history *History) TryPackRecord(edge common.Address, agent common.Address, slot *big.Int, digest [32]byte, signature []byte) ([]byte, error) {
	return history.abi.Pack("record", edge, agent, slot, digest, signature)
}

// HistoryReported represents a Reported event raised by the History contract.
type HistoryReported struct {
	Edge   common.Address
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
// Solidity: event Reported(address indexed edge, uint40 slot, bytes32 digest)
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
	ABI: "[{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"slotSeconds\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"windowSeconds\",\"type\":\"uint32\"},{\"internalType\":\"contractVault\",\"name\":\"vault\",\"type\":\"address\"},{\"internalType\":\"contractRegistry\",\"name\":\"registry\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"pactBook\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"SLOT_SECONDS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"WINDOW_SECONDS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"}],\"name\":\"budgets\",\"outputs\":[{\"internalType\":\"uint96\",\"name\":\"rent\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"delivery\",\"type\":\"uint96\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"}],\"name\":\"close\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"},{\"internalType\":\"uint256\",\"name\":\"delivered\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"requests\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"late\",\"type\":\"uint256\"}],\"name\":\"fee\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"bytes32\",\"name\":\"salt\",\"type\":\"bytes32\"},{\"internalType\":\"string\",\"name\":\"manifest\",\"type\":\"string\"},{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"size\",\"type\":\"uint64\"},{\"internalType\":\"uint40\",\"name\":\"lastSlot\",\"type\":\"uint40\"},{\"internalType\":\"uint16\",\"name\":\"maxEdges\",\"type\":\"uint16\"},{\"internalType\":\"uint32\",\"name\":\"deadlineMs\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"isPublic\",\"type\":\"bool\"},{\"internalType\":\"uint96\",\"name\":\"deposit\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"rentPerGB\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"pricePerGB\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"pricePerRequest\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"bonus\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"penalty\",\"type\":\"uint96\"}],\"internalType\":\"structTerms\",\"name\":\"terms\",\"type\":\"tuple\"},{\"internalType\":\"uint96\",\"name\":\"rent\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"delivery\",\"type\":\"uint96\"}],\"name\":\"open\",\"outputs\":[{\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"enumKind\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"uint16\",\"name\":\"seat\",\"type\":\"uint16\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pay\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"deposit\",\"type\":\"uint96\"},{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"size\",\"type\":\"uint64\"}],\"internalType\":\"structPact\",\"name\":\"pact\",\"type\":\"tuple\"}],\"name\":\"reserve\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"},{\"internalType\":\"enumKind\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"uint96\",\"name\":\"amount\",\"type\":\"uint96\"}],\"name\":\"restore\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"taken\",\"type\":\"bool\"}],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"}],\"name\":\"sweep\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"},{\"internalType\":\"uint96\",\"name\":\"rent\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"delivery\",\"type\":\"uint96\"}],\"name\":\"topUp\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint40\",\"name\":\"lastSlot\",\"type\":\"uint40\"}],\"name\":\"OrderClosed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint96\",\"name\":\"rent\",\"type\":\"uint96\"},{\"indexed\":false,\"internalType\":\"uint96\",\"name\":\"delivery\",\"type\":\"uint96\"}],\"name\":\"OrderFunded\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"string\",\"name\":\"manifest\",\"type\":\"string\"},{\"components\":[{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"size\",\"type\":\"uint64\"},{\"internalType\":\"uint40\",\"name\":\"lastSlot\",\"type\":\"uint40\"},{\"internalType\":\"uint16\",\"name\":\"maxEdges\",\"type\":\"uint16\"},{\"internalType\":\"uint32\",\"name\":\"deadlineMs\",\"type\":\"uint32\"},{\"internalType\":\"bool\",\"name\":\"isPublic\",\"type\":\"bool\"},{\"internalType\":\"uint96\",\"name\":\"deposit\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"rentPerGB\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"pricePerGB\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"pricePerRequest\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"bonus\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"penalty\",\"type\":\"uint96\"}],\"indexed\":false,\"internalType\":\"structTerms\",\"name\":\"terms\",\"type\":\"tuple\"}],\"name\":\"OrderOpened\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"refund\",\"type\":\"uint256\"}],\"name\":\"OrderSwept\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"BadTerms\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint96\",\"name\":\"available\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"needed\",\"type\":\"uint96\"}],\"name\":\"BudgetExhausted\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"}],\"name\":\"NotAProvider\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotTheMarket\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"OrderEnded\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"OrderExists\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"PactBreaksTerms\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooEarly\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"UnknownOrder\",\"type\":\"error\"}]",
	ID:  "b5d8a259e3ef8d025d647c71e1f05d121a",
	Bin: "0x6101203461013357601f6114f538819003918201601f19168301916001600160401b038311848410176101375780849260a094604052833981010312610133576100488161014b565b906100556020820161014b565b604082015190926001600160a01b0382168203610133576060830151926001600160a01b03841684036101335760800151936001600160a01b03851685036101335763ffffffff8092166080521660a05260c05260e05261010052604051611398908161015d82396080518181816104bc015281816105cc015281816108db01528181610a7801528181610d39015261119c015260a0518181816108110152610d15015260c051818181610dea01526112cc015260e0518181816102160152818161085801526112600152610100518181816106b00152610a090152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffd5b519063ffffffff821682036101335756fe60806040526004361015610011575f80fd5b5f5f3560e01c8063248eb4ec14610cf2578063306ffb75146109f45780633368f8991461099d57806339c79e0c146108345780634646947d146107f957806378941d29146106855780638a1eddd7146105ef578063b953a918146105b4578063e32330b6146100c95763e3d43dcd14610088575f80fd5b346100c65760603660031901126100c6576024356001600160601b03811681036100c4576100c1906100b8610e95565b90600435611181565b80f35b505b80fd5b50346100c6576102203660031901126100c6576004356001600160a01b038116908190036100c4576044359067ffffffffffffffff82116105b057366023830112156105b05781600401359067ffffffffffffffff82116105ac57602483019260248336920101116105ac576101803660631901126105ac576101e435906001600160601b03821682036105a85761020435926001600160601b03841684036105a457601f19601f820116946040516101856020880182610f0e565b82815260208101908383833788602085830101525190206040516020810191858352602435604083015260608201526101c06080820161106c565b6101e081526101d161020082610f0e565b51902080885260208890526040882080549197916001600160a01b03811661059557604051639d39ed4d60e01b815260048101879052602481018b90526020816044817f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165afa90811561058a578b9161054f575b501561053b5761ffff61025f610f9c565b16151580610517575b8061050c575b806104a8575b15610499576001600160a01b031916851781556102b4610292610f58565b825464ffffffffff60a01b191660a09190911b64ffffffffff60a01b16178255565b6102bc610f9c565b815461ffff60c81b191660c89190911b61ffff60c81b161781556102de610fad565b6001600160601b036002830191166001600160601b0319825416178155610144356001600160601b03811681036104955781546bffffffffffffffffffffffff60601b191660609190911b6bffffffffffffffffffffffff60601b16179055606435600382015560843567ffffffffffffffff8116908181036104955750600482019081549061016435906001600160601b03821682036104915773ffffffffffffffffffffffff0000000000000000908d6001600160a01b03196103a1610ff2565b60a01b169416179160401b16171790556101a435906001600160601b038216820361048d5788937fcee4c882f8c8203a0536fdbf52fba526aa7ba43723c04a6bea14e9f2b14d8b5f9360209b610452856001600160601b0360056101c0976104859f9e9d9c99500191166001600160601b0319825416178155610422610fdb565b81546bffffffffffffffffffffffff60601b191660609190911b6bffffffffffffffffffffffff60601b16179055565b83856040519687956101a08752816101a088015283870137840101526104798c830161106c565b8101030190a383611181565b604051908152f35b8980fd5b8c80fd5b8a80fd5b638dc5992160e01b8a5260048afd5b506104e26104b4610f58565b64ffffffffff7f00000000000000000000000000000000000000000000000000000000000000009116610efb565b6312d932004201908142116104f8571115610274565b634e487b7160e01b8c52601160045260248cfd5b50608085111561026e565b50610520610fdb565b6001600160601b0380610531610ff2565b1691161115610268565b63e7bec5cf60e01b8a52600486905260248afd5b90506020813d602011610582575b8161056a60209383610f0e565b8101031261049557518015158103610495575f61024e565b3d915061055d565b6040513d8d823e3d90fd5b630e59146360e41b8a5260048afd5b8580fd5b8480fd5b8380fd5b8280fd5b50346100c657806003193601126100c65760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b50346100c65760803660031901126100c657602061048560443561067f6064356001600160601b0361067461062560043561136d565b9461065b60056106678661066160048b015461065b633b9aca006106508b8460401c16602435610efb565b049160a01c88610efb565b90610eda565b9461105f565b9701549684881690610efb565b9360601c1690610efb565b9061105f565b50346100c65760603660031901126100c657602435600281101590816105b0576106ad610e95565b927f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031633036107ea57600435815260208190526040812080546001600160a01b031615159390919084610783575b84610716575b6020856040519015158152f35b61076f57509261074961073161076693600160209701610eab565b9190926001600160601b0384548460031b1c1661103f565b906001600160601b038084549260031b9316831b921b1916179055565b5f808080610709565b634e487b7160e01b81526021600452602490fd5b509250826001600160601b0361079c8460018501610eab565b90549060031b1c166001600160601b03036001600160601b0381116107d6576001600160601b03166001600160601b038616111593610703565b634e487b7160e01b82526011600452602482fd5b636d9b353b60e01b8152600490fd5b50346100c657806003193601126100c65760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b50346100c65760203660031901126100c6576004356108528161136d565b805490837f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316803b156100c457604051633519bc4b60e21b81526001600160a01b038516600482015233602482015264ffffffffff6044820152908290829060649082905afa80156109925761097d575b505061090664ffffffffff6109007f000000000000000000000000000000000000000000000000000000000000000042611021565b16610f6c565b9064ffffffffff8083169360a01c1683101561096e57805464ffffffffff60a01b191660a09290921b64ffffffffff60a01b169190911790557fdbdf7d72a762d98040d0fe0cbba48368b54968c1e40d3e0d639abd6e8553d54a90602090604051908152a280f35b63e2fb59d160e01b8552600485fd5b8161098791610f0e565b6105ac57835f6108cb565b6040513d84823e3d90fd5b50346100c65760203660031901126100c65760043580825260208281526040808420600190810154938552848352818520015481516001600160601b0360039690961b9490941c8516845260601c90931690820152f35b50346100c6576101803660031901126100c6577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031633036107ea57610a4260243561136d565b610a4a610f44565b81549064ffffffffff808360a01c16911611610ce357610a68610f44565b64ffffffffff80610a9d816109007f000000000000000000000000000000000000000000000000000000000000000042611021565b16911611610cd457610aad610f86565b6001600160a01b038281169116149081610ca3575b81610c81575b5080610c61575b15610c52576004359060028210156105b05781610c435767ffffffffffffffff610af7611009565b16151580610c21575b80610bdd575b15610bce57600101906001600160601b03610b218284610eab565b90549060031b1c16806001600160601b03610b3a610fc4565b1611610b44610fc4565b90610bad57506001600160601b03610b5a610fc4565b169003916001600160601b038311610b99576100c19291610b7a91610eab565b9091906001600160601b038084549260031b9316831b921b1916179055565b634e487b7160e01b84526011600452602484fd5b63526a12ed60e11b85526004919091526001600160601b0316602452604483fd5b6365a07b9f60e11b8352600483fd5b50610be6610fc4565b6001600160601b03633b9aca00610c1867ffffffffffffffff610c07611009565b1683600287015460601c1690610efb565b04911614610b06565b50610c2a611009565b67ffffffffffffffff8060048401541691161115610b00565b60038101546101443514610b06565b6365a07b9f60e11b8252600482fd5b50610c6a610fad565b6001600160601b0380600284015416911614610acf565b905060643561ffff8116918282036105a85761ffff915060c81c16115f610ac8565b905060c4356001600160a01b038116908181036105a857506001600160a01b03610ccb610f86565b16141590610ac2565b63085de62560e01b8352600483fd5b63e2fb59d160e01b8352600483fd5b5034610e72576020366003190112610e7257600435610d108161136d565b8054907f000000000000000000000000000000000000000000000000000000000000000060011b7f0000000000000000000000000000000000000000000000000000000000000000600264ffffffffff8560a01c160102014210610e865760010154610d8c906001600160601b03606082901c81169116610eda565b91805f525f60205260405f205f81555f5b60018110610e7657506005815f60028194015582600382015582600482015501557facf19592c46373daac0dd584d90e2c2c7a190b35e190fd47bd6860d7ea1c13aa6020604051858152a27f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031691823b15610e7257604051630357371d60e01b81526001600160a01b039290921660048301526024820152905f908290604490829084905af18015610e6757610e59575080f35b610e6591505f90610f0e565b005b6040513d5f823e3d90fd5b5f80fd5b6001905f82828501015501610d9d565b63085de62560e01b5f5260045ffd5b604435906001600160601b0382168203610e7257565b9190916002831015610ec6576001600c9184821c0193160290565b634e487b7160e01b5f52603260045260245ffd5b91908201809211610ee757565b634e487b7160e01b5f52601160045260245ffd5b81810292918115918404141715610ee757565b90601f8019910116810190811067ffffffffffffffff821117610f3057604052565b634e487b7160e01b5f52604160045260245ffd5b60443564ffffffffff81168103610e725790565b60a43564ffffffffff81168103610e725790565b64ffffffffff60019116019064ffffffffff8211610ee757565b6084356001600160a01b0381168103610e725790565b60c43561ffff81168103610e725790565b610124356001600160601b0381168103610e725790565b610104356001600160601b0381168103610e725790565b6101c4356001600160601b0381168103610e725790565b610184356001600160601b0381168103610e725790565b6101643567ffffffffffffffff81168103610e725790565b811561102b570490565b634e487b7160e01b5f52601260045260245ffd5b906001600160601b03809116911601906001600160601b038211610ee757565b91908203918211610ee757565b606435815260843567ffffffffffffffff8116809103610e7257602082015260a43564ffffffffff8116809103610e7257604082015260c43561ffff8116809103610e7257606082015260e43563ffffffff8116809103610e7257608082015261010435801515809103610e725760a0820152610124356001600160601b038116809103610e725760c0820152610144356001600160601b038116809103610e725760e0820152610164356001600160601b038116809103610e7257610100820152610184356001600160601b038116809103610e72576101208201526101a4356001600160601b038116809103610e72576101408201526101c435906001600160601b038216809203610e72576101600152565b61118a8161136d565b918254935f9464ffffffffff806111c17f000000000000000000000000000000000000000000000000000000000000000042611021565b169160a01c161061135e576001600160601b0380916112519461120d600188016111ee878683541661103f565b815486191690861617808255600c9061074990869060601c881661103f565b604080516001600160601b038781168252841660208201527ff5aefdb19057568d573cefe72ccac00ecdaaa286a8b99f8c8be551d15bd615909190a2169116610eda565b81549091906001600160a01b037f000000000000000000000000000000000000000000000000000000000000000081169116813b15610e72575f9160648392604051948593849263be899c8960e01b845260048401523360248401528860448401525af18015610e6757611349575b50546001600160a01b037f000000000000000000000000000000000000000000000000000000000000000081169116813b156105ac5760405163282d3fdf60e01b81526001600160a01b03919091166004820152602481019290925282908290604490829084905af1801561099257611337575050565b611342828092610f0e565b6100c65750565b6113569193505f90610f0e565b5f915f6112c0565b63e2fb59d160e01b5f5260045ffd5b5f525f60205260405f209060018060a01b038254161561138957565b635c1c6f4b60e11b5f5260045ffd",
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
	ABI: "[{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"slotSeconds\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"windowSeconds\",\"type\":\"uint32\"},{\"internalType\":\"contractNotary\",\"name\":\"notary\",\"type\":\"address\"},{\"internalType\":\"contractVault\",\"name\":\"vault\",\"type\":\"address\"},{\"internalType\":\"contractRegistry\",\"name\":\"registry\",\"type\":\"address\"},{\"internalType\":\"contractOrderBook\",\"name\":\"orderBook\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"prefetchEscrow\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"deliveryEscrow\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"SLOT_SECONDS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"WINDOW_SECONDS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"enumKind\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"uint16\",\"name\":\"seat\",\"type\":\"uint16\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pay\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"deposit\",\"type\":\"uint96\"},{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"size\",\"type\":\"uint64\"}],\"internalType\":\"structPact\",\"name\":\"pact\",\"type\":\"tuple\"},{\"internalType\":\"uint96\",\"name\":\"paid\",\"type\":\"uint96\"},{\"internalType\":\"bool\",\"name\":\"forfeit\",\"type\":\"bool\"}],\"name\":\"close\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"bytes32\",\"name\":\"pact\",\"type\":\"bytes32\"}],\"name\":\"isOpen\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"components\":[{\"internalType\":\"enumKind\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"uint16\",\"name\":\"seat\",\"type\":\"uint16\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pay\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"deposit\",\"type\":\"uint96\"},{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"size\",\"type\":\"uint64\"}],\"internalType\":\"structPact\",\"name\":\"pact\",\"type\":\"tuple\"},{\"internalType\":\"bytes\",\"name\":\"registration\",\"type\":\"bytes\"},{\"internalType\":\"bytes\",\"name\":\"commitment\",\"type\":\"bytes\"}],\"name\":\"register\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"},{\"indexed\":false,\"internalType\":\"uint96\",\"name\":\"paid\",\"type\":\"uint96\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"forfeited\",\"type\":\"bool\"},{\"indexed\":false,\"internalType\":\"bool\",\"name\":\"restored\",\"type\":\"bool\"}],\"name\":\"PactClosed\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"bytes32\",\"name\":\"id\",\"type\":\"bytes32\"},{\"components\":[{\"internalType\":\"enumKind\",\"name\":\"kind\",\"type\":\"uint8\"},{\"internalType\":\"bytes32\",\"name\":\"order\",\"type\":\"bytes32\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"uint16\",\"name\":\"seat\",\"type\":\"uint16\"},{\"internalType\":\"address\",\"name\":\"provider\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"providerAgent\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edge\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"edgeAgent\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"pay\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"deposit\",\"type\":\"uint96\"},{\"internalType\":\"bytes32\",\"name\":\"root\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"size\",\"type\":\"uint64\"}],\"indexed\":false,\"internalType\":\"structPact\",\"name\":\"pact\",\"type\":\"tuple\"}],\"name\":\"PactRegistered\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"NotTheMarket\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"PactNotOpen\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"SlotTaken\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"TooLate\",\"type\":\"error\"}]",
	ID:  "1db7cc573c85b4841dcac3027998797f79",
	Bin: "0x6101803461016d57601f61113a38819003918201601f19168301916001600160401b03831184841017610171578084926101009460405283398101031261016d5761004981610185565b9061005660208201610185565b60408201516001600160a01b038116810361016d5760608301516001600160a01b038116810361016d576080840151916001600160a01b038316830361016d5760a0850151936001600160a01b038516850361016d5763ffffffff90816100cb60e06100c460c08b01610196565b9901610196565b98166080521660a05260c05260e05261010052610120526101405261016052604051610f8f90816101ab823960805181818160c9015261050a015260a05181818160eb0152610a61015260c05181610121015260e0518181816103a00152610747015261010051818181610257015281816106b4015261086501526101205181818161033e015261098c015261014051816105af01526101605181610a280152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffd5b519063ffffffff8216820361016d57565b51906001600160a01b038216820361016d5756fe6080806040526004361015610012575f80fd5b5f905f3560e01c9081634646947d14610a4c57508063478b42ab1461055b5780637c35be7a1461052d578063b953a918146104f25763fb82625c14610055575f80fd5b346104365736600319016101c081126104b35761018013610436576101843567ffffffffffffffff81116104b357610091903690600401610a98565b6101a43567ffffffffffffffff81116104d0576100b2903690600401610a98565b919064ffffffffff6100c2610be4565b60029116017f0000000000000000000000000000000000000000000000000000000000000000027f0000000000000000000000000000000000000000000000000000000000000000014210156104e3579084929161011e610d8d565b947f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031692610152610ba2565b90843b156104df5760405163197ff59b60e01b81529287928492839261017d928c9060048601610bf8565b0381865afa9081156104d45785916104bb575b505061019a610bce565b91803b156104b7578585936101c56040519687958694859463197ff59b60e01b865260048601610bf8565b03915afa80156104395761049e575b505060643561ffff811680910361049a576101f490600160a01b17610ef1565b61020d6001600160a01b03610207610bb8565b16610ef1565b8082528160205260408220600160ff198254161790557fedc6df507974edb7e0b4bc5f1babd81141f9f5d4dda3f03ff175e6d8f06d6f5c61018060405161025381610c46565ba2807f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316610287610b8c565b61028f610ba2565b90610298610be4565b916102a1610ac6565b91843b15610476576102c986936040519586948594631ba1450760e21b865260048601610d55565b038183865af190811561048f57839161047a575b50506102e7610bb8565b6102ef610bce565b916102f8610be4565b90610301610add565b93813b156104765785809461032c60405197889687958694631ba1450760e21b865260048601610d55565b03925af1801561043957610461575b507f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316803b1561045e578180916101846040518094819363306ffb7560e01b835261039060048401610c46565b5af1801561043957610449575b507f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03166103d0610bb8565b6103d8610add565b823b156104445760405163282d3fdf60e01b81526001600160a01b0390921660048301526001600160601b031660248201529082908290604490829084905af18015610439576104255750f35b8161042f91610b28565b6104365780f35b80fd5b6040513d84823e3d90fd5b505050fd5b8161045391610b28565b61043657805f61039d565b50fd5b8161046b91610b28565b61043657805f61033b565b8580fd5b8161048491610b28565b61045e57815f6102dd565b6040513d85823e3d90fd5b8280fd5b816104a891610b28565b6104b357815f6101d4565b5080fd5b8480fd5b816104c591610b28565b6104d057835f610190565b8380fd5b6040513d87823e3d90fd5b8680fd5b63ecdd1c2960e01b8552600485fd5b503461043657806003193601126104365760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b50346104365760203660031901126104365760ff604060209260043581528084522054166040519015158152f35b50346109145736600319016101c0811261091457610180136109145761018435906001600160601b038216808303610914576101a435801515808203610914576004359160028310156109145782610a26577f00000000000000000000000000000000000000000000000000000000000000005b6001600160a01b03163303610a17576105e6610d8d565b95865f525f60205260ff60405f20541615610a085761061f90875f525f60205260405f2060ff19815416905561061a610ac6565b610af4565b956001600160601b0387169182159485159384610957575b505015610926577f105e5208c2a5d3ff4b60abbc994266539a740605ed5e1423e165d5a226f954e460605f945b6106936001600160601b0361067b8861061a610add565b168815610918576001600160601b035f5b1690610b7f565b9660405191898352602083015215156040820152a2610863575b92935083927f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03166106e4610bb8565b6106ec610bce565b90823b156104df5760405163798614c560e01b81526001600160a01b039182166004820152911660248201526001600160601b03831660448201529085908290606490829084905af19081156104d457859161084e575b50507f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03169261078c906001600160601b03610784610bb8565b931690610b7f565b90833b156104b757604051630357371d60e01b81526001600160a01b039190911660048201526024810191909152838160448183875af190811561084357849161082a575b5050806107dc575050f35b6107e4610b8c565b90823b1561044457604051630357371d60e01b81526001600160a01b0392909216600483015260248201529082908290604490829084905af18015610439576104255750f35b8161083491610b28565b61083f57825f6107d1565b5050fd5b6040513d86823e3d90fd5b8161085891610b28565b61044457835f610743565b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031694610896610b8c565b9061089f610ba2565b96803b156109145760405163798614c560e01b81526001600160a01b0393841660048201529790921660248801526001600160601b031660448701525f908690606490829084905af1801561090957156106ad579250925f61090091610b28565b5f9183906106ad565b6040513d5f823e3d90fd5b5f80fd5b6001600160601b038c61068c565b7f105e5208c2a5d3ff4b60abbc994266539a740605ed5e1423e165d5a226f954e46060610951610add565b94610664565b9091955061097e604051926378941d2960e01b845260243560048501526024840190610b5e565b60448201526020816064815f7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03165af1908115610909575f916109cd575b50935f80610637565b90506020813d602011610a00575b816109e860209383610b28565b8101031261091457518015158103610914575f6109c4565b3d91506109db565b6312d1a35360e31b5f5260045ffd5b636d9b353b60e01b5f5260045ffd5b7f00000000000000000000000000000000000000000000000000000000000000006105cf565b34610914575f366003190112610914576020907f00000000000000000000000000000000000000000000000000000000000000008152f35b35906001600160601b038216820361091457565b9181601f840112156109145782359167ffffffffffffffff8311610914576020838186019501011161091457565b610104356001600160601b03811681036109145790565b610124356001600160601b03811681036109145790565b906001600160601b03809116911603906001600160601b038211610b1457565b634e487b7160e01b5f52601160045260245ffd5b90601f8019910116810190811067ffffffffffffffff821117610b4a57604052565b634e487b7160e01b5f52604160045260245ffd5b906002821015610b6b5752565b634e487b7160e01b5f52602160045260245ffd5b91908201809211610b1457565b6084356001600160a01b03811681036109145790565b60a4356001600160a01b03811681036109145790565b60c4356001600160a01b03811681036109145790565b60e4356001600160a01b03811681036109145790565b60443564ffffffffff811681036109145790565b9284926080959260018060a01b03168552602085015260606040850152816060850152848401375f828201840152601f01601f1916010190565b35906001600160a01b038216820361091457565b60043560028110156109145781610c5c91610b5e565b602435602082015260443564ffffffffff811680910361091457604082015260643561ffff81168091036109145760608201526084356001600160a01b0381169081900361091457608082015260a4356001600160a01b038116908190036109145760a082015260c4356001600160a01b038116908190036109145760c082015260e4356001600160a01b038116908190036109145760e0820152610104356001600160601b03811680910361091457610100820152610124356001600160601b0381168091036109145761012082015261014435610140820152610164359067ffffffffffffffff8216809203610914576101600152565b6001600160a01b0391821681529116602082015264ffffffffff90911660408201526001600160601b03909116606082015260800190565b60405160208101907febfdd32b3468dcbfab3617ec47ad42a4aa4c1975cdfe11feac080ef5991f16838252604081016004803560028110156109145782610dd391610b5e565b60208101356020830152604081013564ffffffffff811680910361091457604083015260608101359061ffff8216809203610914576060830191909152610160906001600160a01b03610e2860808301610c32565b1660808401526001600160a01b03610e4260a08301610c32565b1660a08401526001600160a01b03610e5c60c08301610c32565b1660c08401526001600160a01b03610e7660e08301610c32565b1660e08401526001600160601b03610e916101008301610a84565b166101008401526001600160601b03610ead6101208301610a84565b1661012084015261014081013561014084015201359067ffffffffffffffff82168092036109145761016001526101a08152610eeb6101c082610b28565b51902090565b6004356002811015610914576044359164ffffffffff831683036109145760019160ff9160405190610f30602083019360243585526040840190610b5e565b606082015263ffffffff8560081c16608082015260808152610f5360a082610b28565b51902092161b90805f5260016020528160405f205416610f80575f52600160205260405f20908154179055565b63c0a105b160e01b5f5260045ffd",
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
// Solidity: constructor(uint32 slotSeconds, uint32 windowSeconds, address notary, address vault, address registry, address orderBook, address prefetchEscrow, address deliveryEscrow) returns()
func (pactBook *PactBook) PackConstructor(slotSeconds uint32, windowSeconds uint32, notary common.Address, vault common.Address, registry common.Address, orderBook common.Address, prefetchEscrow common.Address, deliveryEscrow common.Address) []byte {
	enc, err := pactBook.abi.Pack("", slotSeconds, windowSeconds, notary, vault, registry, orderBook, prefetchEscrow, deliveryEscrow)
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
	ABI: "[{\"inputs\":[{\"internalType\":\"uint32\",\"name\":\"slotSeconds\",\"type\":\"uint32\"},{\"internalType\":\"uint32\",\"name\":\"windowSeconds\",\"type\":\"uint32\"},{\"internalType\":\"address\",\"name\":\"orderBook\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"pactBook\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"SLOT_SECONDS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"WINDOW_SECONDS\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"agent\",\"type\":\"address\"}],\"name\":\"agents\",\"outputs\":[{\"internalType\":\"uint96\",\"name\":\"cap\",\"type\":\"uint96\"},{\"internalType\":\"uint96\",\"name\":\"spent\",\"type\":\"uint96\"},{\"internalType\":\"uint40\",\"name\":\"lastSlot\",\"type\":\"uint40\"},{\"internalType\":\"uint96\",\"name\":\"funded\",\"type\":\"uint96\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"agent\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"cap\",\"type\":\"uint96\"}],\"name\":\"authorize\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"agent\",\"type\":\"address\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"}],\"name\":\"checkAgent\",\"outputs\":[],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"internalType\":\"enumRole\",\"name\":\"role\",\"type\":\"uint8\"},{\"components\":[{\"internalType\":\"address\",\"name\":\"operator\",\"type\":\"address\"},{\"internalType\":\"string\",\"name\":\"url\",\"type\":\"string\"},{\"internalType\":\"string\",\"name\":\"ipfs\",\"type\":\"string\"},{\"internalType\":\"bytes32\",\"name\":\"encryptionKey\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"capacity\",\"type\":\"uint64\"}],\"internalType\":\"structProfile\",\"name\":\"profile\",\"type\":\"tuple\"}],\"name\":\"enroll\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"agent\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"fund\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"internalType\":\"enumRole\",\"name\":\"\",\"type\":\"uint8\"}],\"name\":\"isEnrolled\",\"outputs\":[{\"internalType\":\"bool\",\"name\":\"\",\"type\":\"bool\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"agent\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"amount\",\"type\":\"uint96\"}],\"name\":\"refund\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"internalType\":\"enumRole\",\"name\":\"role\",\"type\":\"uint8\"}],\"name\":\"resign\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"agent\",\"type\":\"address\"}],\"name\":\"revoke\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"agent\",\"type\":\"address\"},{\"internalType\":\"uint40\",\"name\":\"slot\",\"type\":\"uint40\"},{\"internalType\":\"uint96\",\"name\":\"amount\",\"type\":\"uint96\"}],\"name\":\"spend\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"agent\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint96\",\"name\":\"cap\",\"type\":\"uint96\"}],\"name\":\"AgentAuthorized\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"indexed\":true,\"internalType\":\"address\",\"name\":\"agent\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint40\",\"name\":\"lastSlot\",\"type\":\"uint40\"}],\"name\":\"AgentRevoked\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"enumRole\",\"name\":\"role\",\"type\":\"uint8\"},{\"components\":[{\"internalType\":\"address\",\"name\":\"operator\",\"type\":\"address\"},{\"internalType\":\"string\",\"name\":\"url\",\"type\":\"string\"},{\"internalType\":\"string\",\"name\":\"ipfs\",\"type\":\"string\"},{\"internalType\":\"bytes32\",\"name\":\"encryptionKey\",\"type\":\"bytes32\"},{\"internalType\":\"uint64\",\"name\":\"capacity\",\"type\":\"uint64\"}],\"indexed\":false,\"internalType\":\"structProfile\",\"name\":\"profile\",\"type\":\"tuple\"}],\"name\":\"Enrolled\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"enumRole\",\"name\":\"role\",\"type\":\"uint8\"}],\"name\":\"Resigned\",\"type\":\"event\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"agent\",\"type\":\"address\"}],\"name\":\"AgentWasRevoked\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"agent\",\"type\":\"address\"},{\"internalType\":\"uint96\",\"name\":\"left\",\"type\":\"uint96\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"CapExceeded\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint96\",\"name\":\"cap\",\"type\":\"uint96\"}],\"name\":\"CapOnlyRises\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"agent\",\"type\":\"address\"}],\"name\":\"NotAnAgent\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotTheMarket\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"ProfileTooLong\",\"type\":\"error\"}]",
	ID:  "8cba0c3528a665bdeee00a8b352e0f1ef3",
	Bin: "0x610100346100c357601f610cce38819003918201601f19168301916001600160401b038311848410176100c7578084926080946040528339810103126100c357610048816100db565b9063ffffffff61005a602083016100db565b81610073606061006c604087016100ec565b95016100ec565b94166080521660a05260c05260e052604051610bcd90816101018239608051818181610119015261032f015260a051816104e9015260c051816109dc015260e05181818161022101526108f90152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffd5b519063ffffffff821682036100c357565b51906001600160a01b03821682036100c35756fe60806040526004361015610011575f80fd5b5f3560e01c80633547e4bd1461063e57806343fd80fd1461050c5780634646947d146104d257806354c8e588146104415780636e85141c146103fb57806374a8f103146102de578063798614c5146101e95780639657c5ab146101785780639d39ed4d1461013c578063b953a91814610102578063be899c89146100d55763d466f12c1461009d575f80fd5b346100d15760603660031901126100d1576100cf6100b96107c9565b6100c16107df565b6100c96107f5565b91610ae8565b005b5f80fd5b346100d15760603660031901126100d1576100cf6100f16107c9565b6100f96107df565b604435916109da565b346100d1575f3660031901126100d15760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b346100d157602060ff61016c61015136610809565b6001600160a01b039091165f90815280855260409020610838565b54166040519015158152f35b346100d15760207fe5dfec2719e3ca22ef6f195ecb65b0c5bba646585d6b20dee9849abf6757d7bb6101a936610809565b92906101b53382610a7d565b60018060a01b031692835f525f82526101d18160405f20610838565b60ff1981541690556101e66040518092610895565ba2005b346100d15760603660031901126100d1576102026107c9565b61020a6107df565b90604435906001600160601b03821682036100d1577f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031633036102cf576001600160a01b039081169290811683900361026757005b6100cf925f52600160205260405f209060018060a01b03165f5260205261029f60405f20916001600160601b03835460601c166109ba565b81546bffffffffffffffffffffffff60601b191660609190911b6bffffffffffffffffffffffff60601b16179055565b636d9b353b60e01b5f5260045ffd5b346100d15760203660031901126100d1576102f76107c9565b335f52600160205260405f2060018060a01b0382165f5260205260405f2061032d823364ffffffffff80855460c01c161461098d565b7f000000000000000000000000000000000000000000000000000000000000000080156103e75764ffffffffff600191420416019064ffffffffff82116103d357805464ffffffffff60c01b191660c092831b64ffffffffff60c01b161790819055604051911c64ffffffffff1681526001600160a01b039091169033907f422369562e36bfbbdb3cc40ce950f76ea2ee4d55c017f2297092051670ecd28b90602090a3005b634e487b7160e01b5f52601160045260245ffd5b634e487b7160e01b5f52601260045260245ffd5b346100d15760803660031901126100d1576104146107c9565b61041c6107df565b6104246107f5565b606435916001600160601b03831683036100d1576100cf936108f4565b346100d15760403660031901126100d15761045a6107c9565b6104626107df565b9060018060a01b03165f52600160205260405f209060018060a01b03165f52602052608060405f206001600160601b03600182549201541664ffffffffff604051926001600160601b03811684526001600160601b038160601c16602085015260c01c1660408301526060820152f35b346100d1575f3660031901126100d15760206040517f00000000000000000000000000000000000000000000000000000000000000008152f35b346100d15760403660031901126100d1576105256107c9565b602435906001600160601b0382168092036100d157335f52600160205260405f2060018060a01b0382165f5260205260405f20805464ffffffffff8160c01c16801590811561062f575b5015610611576001600160601b03168084106105ff5750805464ffffffffff60c01b1984167fffffff0000000000ffffffffffffffffffffffff0000000000000000000000009091161764ffffffffff60c01b1790556040519182526001600160a01b03169033907fab3a27f2fde66d0e8a49bea2f214d959c9be4e9fc9e237cd659f852da9b754d890602090a3005b63a0da0b3360e01b5f5260045260245ffd5b63b3c61ebb60e01b5f9081526001600160a01b038416600452602490fd5b64ffffffffff9150148561056f565b346100d15760603660031901126100d1576106576107c9565b60243560048110156100d1576044359067ffffffffffffffff82116100d1578160040160a060031984360301126100d1576106923385610a7d565b60248301936101006106a48684610862565b90501115806107af575b156107a05760018060a01b031693845f525f6020526106d08360405f20610838565b600160ff198254161790556106e86040518094610895565b604060208401528135916001600160a01b03831683036100d1576107416107366107256107539460849660018060a01b03166040890152846108a2565b60a0606089015260e08801916108d4565b9160448701906108a2565b858303603f19016080870152906108d4565b92606481013560a0840152013567ffffffffffffffff81168091036100d1577f329408c582c5a6acbc78ef8f03d90d2b84a645b6235d95a07fc79fe684e70f1a92829160c08301520390a2005b6358b5df5560e01b5f5260045ffd5b506101006107c06044860184610862565b905011156106ae565b600435906001600160a01b03821682036100d157565b602435906001600160a01b03821682036100d157565b6044359064ffffffffff821682036100d157565b60409060031901126100d1576004356001600160a01b03811681036100d1579060243560048110156100d15790565b90600481101561084e575f5260205260405f2090565b634e487b7160e01b5f52602160045260245ffd5b903590601e19813603018212156100d1570180359067ffffffffffffffff82116100d1576020019181360383136100d157565b90600482101561084e5752565b9035601e19823603018112156100d157016020813591019167ffffffffffffffff82116100d15781360383136100d157565b908060209392818452848401375f828201840152601f01601f1916010190565b9291907f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031633036102cf576001600160a01b0384811690821681146109865761094c61029f938361098497610ae8565b5f52600160205260405f2060018060a01b0382165f5260205260405f209283546001600160601b038080831693169160601c16610b59565b565b5050505050565b15610996575050565b630843d94d60e21b5f9081526001600160a01b039182166004529116602452604490fd5b906001600160601b03809116911603906001600160601b0382116103d357565b7f00000000000000000000000000000000000000000000000000000000000000006001600160a01b031633036102cf576001600160a01b03818116929081168314610a77576001600160601b0392610a3582610a6594610a7d565b5f52600160205260405f2060018060a01b0382165f5260205260405f206001810194848087541692541691610b59565b166001600160601b0319825416179055565b50505050565b6001600160a01b038082165f818152600160209081526040808320948716808452949091529020546109849493929091149060c01c64ffffffffff168115610ac6575b5061098d565b801515915081610ad8575b505f610ac0565b905064ffffffffff11155f610ad1565b6001600160a01b038181165f818152600160209081526040808320948716808452949091529020546109849592909114919060c01c64ffffffffff168215610b32575b505061098d565b80151592509082610b47575b50505f80610b2b565b64ffffffffff16111590505f80610b3e565b92919091610b7c846001600160601b03610b7382866109ba565b168511936109ba565b91610ba25750506001600160601b038091169116016001600160601b0381116103d35790565b906001600160601b0391630c8e0a7560e41b5f5260018060a01b03166004521660245260445260645ffd",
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
// Solidity: constructor(uint32 slotSeconds, uint32 windowSeconds, address orderBook, address pactBook) returns()
func (registry *Registry) PackConstructor(slotSeconds uint32, windowSeconds uint32, orderBook common.Address, pactBook common.Address) []byte {
	enc, err := registry.abi.Pack("", slotSeconds, windowSeconds, orderBook, pactBook)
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
	if bytes.Equal(raw[:4], registry.abi.Errors["NotAnAgent"].ID.Bytes()[:4]) {
		return registry.UnpackNotAnAgentError(raw[4:])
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

// VaultMetaData contains all meta data concerning the Vault contract.
var VaultMetaData = bind.MetaData{
	ABI: "[{\"inputs\":[{\"internalType\":\"contractIERC20\",\"name\":\"asset\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"orderBook\",\"type\":\"address\"},{\"internalType\":\"address\",\"name\":\"pactBook\",\"type\":\"address\"}],\"stateMutability\":\"nonpayable\",\"type\":\"constructor\"},{\"inputs\":[],\"name\":\"ASSET\",\"outputs\":[{\"internalType\":\"contractIERC20\",\"name\":\"\",\"type\":\"address\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"}],\"name\":\"balanceOf\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"deposit\",\"outputs\":[],\"stateMutability\":\"payable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"lock\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[],\"name\":\"locked\",\"outputs\":[{\"internalType\":\"uint256\",\"name\":\"\",\"type\":\"uint256\"}],\"stateMutability\":\"view\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"release\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"inputs\":[{\"internalType\":\"addresspayable\",\"name\":\"to\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"withdraw\",\"outputs\":[],\"stateMutability\":\"nonpayable\",\"type\":\"function\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"Deposited\",\"type\":\"event\"},{\"anonymous\":false,\"inputs\":[{\"indexed\":true,\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"address\",\"name\":\"to\",\"type\":\"address\"},{\"indexed\":false,\"internalType\":\"uint256\",\"name\":\"amount\",\"type\":\"uint256\"}],\"name\":\"Withdrawn\",\"type\":\"event\"},{\"inputs\":[],\"name\":\"FailedCall\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"received\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"expected\",\"type\":\"uint256\"}],\"name\":\"InexactTransfer\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"balance\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"InsufficientBalance\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"wallet\",\"type\":\"address\"},{\"internalType\":\"uint256\",\"name\":\"available\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"needed\",\"type\":\"uint256\"}],\"name\":\"InsufficientBalance\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"NotTheMarket\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"ReentrancyGuardReentrantCall\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"address\",\"name\":\"token\",\"type\":\"address\"}],\"name\":\"SafeERC20FailedOperation\",\"type\":\"error\"},{\"inputs\":[{\"internalType\":\"uint256\",\"name\":\"sent\",\"type\":\"uint256\"},{\"internalType\":\"uint256\",\"name\":\"expected\",\"type\":\"uint256\"}],\"name\":\"WrongValue\",\"type\":\"error\"},{\"inputs\":[],\"name\":\"ZeroAddress\",\"type\":\"error\"}]",
	ID:  "152a83ec69a144b8093a173ad8d9e57938",
	Bin: "0x60e0346100b857601f61086938819003918201601f19168301916001600160401b038311848410176100bc578084926060946040528339810103126100b8578051906001600160a01b03821682036100b8576100696040610062602084016100d0565b92016100d0565b9160805260a05260c05260405161078490816100e5823960805181818160dc015281816102290152610471015260a05181818161030101526103b8015260c05181818161029f015261034f0152f35b5f80fd5b634e487b7160e01b5f52604160045260245ffd5b51906001600160a01b03821682036100b85756fe60806040526004361015610011575f80fd5b5f3560e01c80630357371d1461032f578063282d3fdf1461028057806347e7ef24146102585780634800d97f1461021457806370a08231146101dd578063cf309012146101c05763f3fef3a314610066575f80fd5b346101bc5760403660031901126101bc576004356001600160a01b038116908181036101bc57602435906100986106b1565b82156101ad576100a88233610664565b6040518381528260208201527fd1c19fbcd4551a5edfb66d43d2e337c04837afda3482b42bdf569a8fccdae5fb60403392a27f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03811693908461013d575050610118925061070c565b5f7f9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f005d005b9150916040519263a9059cbb60e01b5f5260045260245260205f60448180855af19060015f511482161561018e575b50906040521561017c5750610118565b635274afe760e01b5f5260045260245ffd5b60018215166101a4573b15153d1516165f61016c565b823d5f823e3d90fd5b63d92e233d60e01b5f5260045ffd5b5f80fd5b346101bc575f3660031901126101bc576020600154604051908152f35b346101bc5760203660031901126101bc576001600160a01b036101fe6103e6565b165f525f602052602060405f2054604051908152f35b346101bc575f3660031901126101bc576040517f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03168152602090f35b60403660031901126101bc5761011861026f6103e6565b6102776106b1565b60243590610460565b346101bc5760403660031901126101bc576102996103e6565b602435337f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03161480156102fd575b156102ee576102e1816102e993610664565b60015461041d565b600155005b636d9b353b60e01b5f5260045ffd5b50337f00000000000000000000000000000000000000000000000000000000000000006001600160a01b0316146102cf565b346101bc5760403660031901126101bc576103486103e6565b60243590337f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03161480156103b4575b156102ee57610390826001546103fc565b60015560018060a01b03165f525f6020526103b060405f2091825461041d565b9055005b50337f00000000000000000000000000000000000000000000000000000000000000006001600160a01b03161461037f565b600435906001600160a01b03821682036101bc57565b9190820391821161040957565b634e487b7160e01b5f52601160045260245ffd5b9190820180921161040957565b90601f8019910116810190811067ffffffffffffffff82111761044c57604052565b634e487b7160e01b5f52604160045260245ffd5b6001600160a01b031680156101ad577f0000000000000000000000000000000000000000000000000000000000000000906001600160a01b03821690811590811561065e57845b8034036106485750805f525f60205260405f206104c586825461041d565b90557f2da466a7b24304f47e87fa2e1e5a81b9831ce54fec19055ce277ca2f39ba42c46020604051878152a2610643576040516370a0823160e01b815230600482015290602082602481845afa9182156105e5575f9261060f575b50604051926323b872dd60e01b5f5233600452306024528460445260205f60648180855af19060015f51148216156105f0575b50836040525f6060521561017c57826024816020936370a0823160e01b82523060048301525afa80156105e5575f906105b1575b61059192506103fc565b81810361059c575050565b639366facf60e01b5f5260045260245260445ffd5b506020823d6020116105dd575b816105cb6020938361042a565b810103126101bc576105919151610587565b3d91506105be565b6040513d5f823e3d90fd5b6001821516610606573b15153d1516165f610553565b843d5f823e3d90fd5b9091506020813d60201161063b575b8161062b6020938361042a565b810103126101bc5751905f610520565b3d915061061e565b505050565b63195a3ca160e01b5f523460045260245260445ffd5b5f6104a7565b60018060a01b031690815f525f60205260405f2054808211610698579061068a916103fc565b905f525f60205260405f2055565b8263db42144d60e01b5f5260045260245260445260645ffd5b7f9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f005c6106fd5760017f9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f005d565b633ee5aeb560e01b5f5260045ffd5b81471061076d57604051602081019080821067ffffffffffffffff83111761044c575f9384938480949381946040525260018060a01b03165af11561074d57565b3d1561075e576040513d5f823e3d90fd5b63d6bda27560e01b5f5260045ffd5b504763cf47918160e01b5f5260045260245260445ffd",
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
// Solidity: constructor(address asset, address orderBook, address pactBook) returns()
func (vault *Vault) PackConstructor(asset common.Address, orderBook common.Address, pactBook common.Address) []byte {
	enc, err := vault.abi.Pack("", asset, orderBook, pactBook)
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
