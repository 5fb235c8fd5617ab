// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Committee} from "./Committee.sol";
import {Endorsement, Messages, Standing} from "./Messages.sol";
import {Notary} from "./Notary.sol";
import {PactBook} from "./PactBook.sol";
import {Registry} from "./Registry.sol";

/// @title Records the batches of trades that pPBFT has agreed on.
/// @notice The validators for an order and slot are the edges with a holding of it. If they are
/// fewer than four, the committee fills the seats in its order of election. A standing trade is a batch
/// of its own, and names its validators, since holdings under leases are not on chain.
contract Certifier {
    uint256 private constant LEAST_VALIDATORS = 4;

    Notary private immutable NOTARY;
    Registry private immutable REGISTRY;
    PactBook private immutable PACT_BOOK;
    Committee private immutable COMMITTEE;

    /// @notice The digest of a seller's one batch for an order and slot.
    mapping(bytes32 instance => bytes32 digest) public certified;

    event Certified(bytes32 indexed order, uint40 slot, address indexed seller, bytes32 digest);

    error TooLate();
    error AlreadyCertified();
    error NotAValidator(address wallet);
    error NoQuorum(uint256 validators);
    error OtherValidators();

    constructor(Notary notary, Registry registry, PactBook pactBook, Committee committee) {
        NOTARY = notary;
        REGISTRY = registry;
        PACT_BOOK = pactBook;
        COMMITTEE = committee;
    }

    /// @notice Records a batch on the replies of a quorum of its validators, in rising order of wallet.
    function certify(
        bytes32 order,
        uint40 slot,
        address seller,
        bytes32 digest,
        Endorsement[] calldata replies
    ) external {
        // From the slot's deadline the order can be swept, and its holders can no longer be counted.
        require(
            block.timestamp < (slot + 2) * PACT_BOOK.SLOT_SECONDS() + 2 * PACT_BOOK.WINDOW_SECONDS(),
            TooLate()
        );
        (uint256 count, address[] memory fillers) = _validators(order, slot);
        _certify(order, slot, seller, digest, replies, count, fillers);
    }

    /// @notice Records a standing trade's last receipt on the replies of a quorum of the validators
    /// that it names. The trade's id takes the place of the order.
    function certifyStanding(
        Standing calldata standing,
        address[] calldata validators,
        bytes32 digest,
        Endorsement[] calldata replies
    ) external {
        require(keccak256(abi.encodePacked(validators)) == standing.validators, OtherValidators());
        _certify(
            Messages.id(standing),
            standing.trade.slot,
            standing.trade.seller,
            digest,
            replies,
            validators.length,
            validators
        );
    }

    /// @notice Whether a receipt is in the certified batch, or there are too few validators to certify any.
    function clears(bytes32 order, uint40 slot, address seller, bytes32[] calldata batch, bytes32 receipt)
        external
        view
        returns (bool)
    {
        if (certified[Messages.instance(order, slot, seller)] == keccak256(abi.encodePacked(batch))) {
            for (uint256 i = 0; i < batch.length; ++i) {
                if (batch[i] == receipt) return true;
            }
        }
        (uint256 count,) = _validators(order, slot);
        return count < LEAST_VALIDATORS;
    }

    /// @dev A validator is a registered holder, or one of `named`.
    function _certify(
        bytes32 order,
        uint40 slot,
        address seller,
        bytes32 digest,
        Endorsement[] calldata replies,
        uint256 count,
        address[] memory named
    ) private {
        bytes32 instance = Messages.instance(order, slot, seller);
        require(certified[instance] == 0, AlreadyCertified());
        // Any two quorums share more than the (count - 1) / 3 validators that may be faulty.
        require(
            count >= LEAST_VALIDATORS && replies.length >= (count + (count - 1) / 3) / 2 + 1, NoQuorum(count)
        );
        certified[instance] = digest;
        emit Certified(order, slot, seller, digest);

        bytes32 agreed = Messages.reply(instance, digest);
        address previous;
        for (uint256 i = 0; i < replies.length; ++i) {
            Endorsement calldata reply = replies[i];
            require(
                _isValidator(order, slot, named, reply.wallet) && reply.wallet > previous,
                NotAValidator(reply.wallet)
            );
            previous = reply.wallet;
            REGISTRY.checkAgent(reply.wallet, reply.agent, slot);
            NOTARY.check(reply.agent, agreed, reply.signature);
        }
    }

    function _isValidator(bytes32 order, uint40 slot, address[] memory named, address wallet)
        private
        view
        returns (bool)
    {
        for (uint256 i = 0; i < named.length; ++i) {
            if (named[i] == wallet) return true;
        }
        return PACT_BOOK.holds(order, slot, wallet);
    }

    /// @dev `fillers` has zeros in place of the committee's members that are not needed.
    function _validators(bytes32 order, uint40 slot)
        private
        view
        returns (uint256 count, address[] memory fillers)
    {
        count = PACT_BOOK.holders(order, slot);
        if (count >= LEAST_VALIDATORS) return (count, fillers);
        fillers = COMMITTEE.membersAt(slot);
        for (uint256 i = 0; i < fillers.length; ++i) {
            if (count < LEAST_VALIDATORS && !PACT_BOOK.holds(order, slot, fillers[i])) ++count;
            else fillers[i] = address(0);
        }
    }
}
