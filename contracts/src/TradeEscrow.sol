// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Certifier} from "./Certifier.sol";
import {Domains} from "./Domains.sol";
import {Messages, Standing, Trade} from "./Messages.sol";
import {Notary} from "./Notary.sol";
import {Registry} from "./Registry.sol";
import {Schedule} from "./Schedule.sol";
import {Vault} from "./Vault.sol";

/// @title Pays an edge for content that another edge bought from it.
/// @notice A trade that `open` has locked ends in one of two ways:
///
///     redeem      on the buyer's receipt and the seller's claim: the fee to the seller, the rest back
///     expire      neither by the deadline: all back to the buyer
///
/// Validators can hasten a payment and do nothing else. A trade in a certified batch is redeemed at
/// once, as is one in a market too small to certify, and any other after one settlement window.
///
/// A standing trade has the same three steps, and one lock and one running receipt for many slots.
/// Its deadlines for opening and expiry count from its last slot. The wait for a certificate counts
/// from its first, so one that has stood for a window needs none.
contract TradeEscrow is Schedule {
    uint256 private constant GB = 1e9;
    uint256 private constant LONGEST_TERM = 90 days;

    Notary private immutable NOTARY;
    Vault private immutable VAULT;
    Registry private immutable REGISTRY;
    Domains private immutable DOMAINS;
    Certifier private immutable CERTIFIER;

    mapping(bytes32 trade => bool) public isOpen;
    /// @dev One bit for each trade, so that a closed one stays closed. Those that differ only in their
    /// slot share a word. No two share a bit, or a buyer could shut a trade out by opening an empty one.
    mapping(bytes32 word => uint256) private _taken;
    mapping(bytes32 standing => bool) private _stood;

    event TradeOpened(bytes32 indexed id, Trade trade);
    /// @dev Follows the `TradeOpened` of a standing trade.
    event TradeStands(bytes32 indexed id, uint40 lastSlot, bytes32 validators);
    event TradeClosed(bytes32 indexed id, uint96 paid);

    error TooEarly();
    error TooLate();
    error SlotTaken();
    error TradeNotOpen();
    error AboveDomainPrice();
    error NotCertified();
    error BadTerm();

    constructor(
        uint32 slotSeconds,
        uint32 windowSeconds,
        Notary notary,
        Vault vault,
        Registry registry,
        Domains domains,
        Certifier certifier
    ) Schedule(slotSeconds, windowSeconds) {
        NOTARY = notary;
        VAULT = vault;
        REGISTRY = registry;
        DOMAINS = domains;
        CERTIFIER = certifier;
    }

    /// @notice Locks a trade's limit out of the buyer's balance.
    function open(Trade calldata trade, bytes calldata signature) external {
        Trade memory series = trade;
        series.slot >>= 8;
        bytes32 word = keccak256(abi.encode(series));
        uint256 bit = 1 << (trade.slot & 0xff);
        require(_taken[word] & bit == 0, SlotTaken());
        _taken[word] |= bit;
        _open(trade, Messages.id(trade), trade.slot, signature);
    }

    /// @notice Locks a standing trade's limit out of the buyer's balance.
    function openStanding(Standing calldata standing, bytes calldata signature) external {
        (uint40 slot, uint40 lastSlot) = (standing.trade.slot, standing.lastSlot);
        require(slot <= lastSlot && (lastSlot - slot) * SLOT_SECONDS <= LONGEST_TERM, BadTerm());
        bytes32 id = Messages.id(standing);
        require(!_stood[id], SlotTaken());
        _stood[id] = true;
        _open(standing.trade, id, lastSlot, signature);
        emit TradeStands(id, lastSlot, standing.validators);
    }

    /// @notice Pays for the bytes in the buyer's receipt.
    /// @dev The seller's claim is what stops a buyer from settling on an earlier receipt.
    /// @param batch The hashes of the receipts that were certified with this one, if any were.
    function redeem(
        Trade calldata trade,
        uint64 delivered,
        bytes calldata receipt,
        address sellerAgent,
        bytes calldata claim,
        bytes32[] calldata batch
    ) external {
        bytes32 receiptHash = _redeem(
            trade, Messages.id(trade), delivered, receipt, sellerAgent, trade.slot, claim
        );
        require(
            _pastRegistration(trade.slot)
                || CERTIFIER.clears(trade.order, trade.slot, trade.seller, batch, receiptHash),
            NotCertified()
        );
    }

    /// @notice Pays for the bytes in the buyer's running receipt, and ends the standing trade.
    function redeemStanding(
        Standing calldata standing,
        uint64 delivered,
        bytes calldata receipt,
        address sellerAgent,
        bytes calldata claim
    ) external {
        Trade calldata trade = standing.trade;
        bytes32 id = Messages.id(standing);
        bytes32 receiptHash = _redeem(trade, id, delivered, receipt, sellerAgent, _signingSlot(trade), claim);
        require(
            standing.validators == 0 || _pastRegistration(trade.slot)
                || CERTIFIER.certified(Messages.instance(id, trade.slot, trade.seller))
                    == keccak256(abi.encode(receiptHash)),
            NotCertified()
        );
    }

    /// @notice Frees a trade that was not redeemed by its deadline.
    function expire(Trade calldata trade) external {
        require(_pastDeadline(trade.slot), TooEarly());
        _close(trade, Messages.id(trade), 0);
    }

    /// @notice Frees a standing trade that was not redeemed by the deadline of its last slot.
    function expireStanding(Standing calldata standing) external {
        require(_pastDeadline(standing.lastSlot), TooEarly());
        _close(standing.trade, Messages.id(standing), 0);
    }

    function _open(Trade calldata trade, bytes32 id, uint40 lastSlot, bytes calldata signature) private {
        require(trade.slot <= _currentSlot() + 1, TooEarly());
        require(!_pastRegistration(lastSlot), TooLate());
        require(trade.pricePerGB <= DOMAINS.priceLimit(trade.buyer, trade.seller), AboveDomainPrice());
        NOTARY.check(trade.buyerAgent, id, signature);
        isOpen[id] = true;
        emit TradeOpened(id, trade);

        REGISTRY.spend(trade.buyer, trade.buyerAgent, _signingSlot(trade), trade.limit);
        VAULT.lock(trade.buyer, trade.limit);
    }

    function _redeem(
        Trade calldata trade,
        bytes32 id,
        uint64 delivered,
        bytes calldata receipt,
        address sellerAgent,
        uint40 claimSlot,
        bytes calldata claim
    ) private returns (bytes32 receiptHash) {
        receiptHash = Messages.tradeReceipt(id, delivered);
        uint96 fee = uint96(Math.min(uint256(delivered) * trade.pricePerGB / GB, trade.limit));
        NOTARY.check(trade.buyerAgent, receiptHash, receipt);
        REGISTRY.checkAgent(trade.seller, sellerAgent, claimSlot);
        NOTARY.check(sellerAgent, Messages.claim(id, fee), claim);
        _close(trade, id, fee);
    }

    function _close(Trade calldata trade, bytes32 id, uint96 paid) private {
        require(isOpen[id], TradeNotOpen());
        delete isOpen[id];
        emit TradeClosed(id, paid);

        REGISTRY.refund(trade.buyer, trade.buyerAgent, trade.limit - paid);
        VAULT.release(trade.buyer, trade.limit - paid);
        VAULT.release(trade.seller, paid);
    }

    /// @dev A long term must not keep a revoked agent's signature good for longer than a window.
    function _signingSlot(Trade calldata trade) private view returns (uint40) {
        return _pastRegistration(trade.slot) ? _currentSlot() : trade.slot;
    }
}
