// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Leases} from "./Leases.sol";
import {Balance, Kind, Line, Messages, Pact, Sides} from "./Messages.sol";
import {Notary} from "./Notary.sol";
import {Registry} from "./Registry.sol";
import {Reserves} from "./Reserves.sol";
import {Schedule} from "./Schedule.sol";
import {Vault} from "./Vault.sol";

/// @title Pays an edge for many slots at once, on a balance that it and its provider have both signed.
/// @notice A lease is opened, paid, renewed and ended together by one function:
///
///     redeem    pays the balance's totals, and sets the bond and the reserves to what it says
///     end       either side alone; the other has a settlement window to show a balance or a pact
///     close     anyone, once the lease has expired: all that is left goes back
///
/// Pacts after the last balance go to the prefetch and delivery escrows, against the reserve and the bond.
contract LeaseEscrow is Schedule {
    /// @notice Some of a balance's lines, with the hashes of those before and after them. A balance that is
    /// too large for one transaction is redeemed in several parts.
    struct Part {
        bytes32[] earlier;
        Line[] lines;
        bytes32[] later;
    }

    uint256 private constant MAX_TERM = 3661 days;

    Notary private immutable NOTARY;
    Vault private immutable VAULT;
    Registry private immutable REGISTRY;
    Leases private immutable LEASES;
    Reserves private immutable RESERVES;

    error BadBalance();
    error NotASide(address caller);
    error TooEarly();
    error NotAHolding();

    constructor(
        uint32 slotSeconds,
        uint32 windowSeconds,
        Notary notary,
        Vault vault,
        Registry registry,
        Leases leases,
        Reserves reserves
    ) Schedule(slotSeconds, windowSeconds) {
        NOTARY = notary;
        VAULT = vault;
        REGISTRY = registry;
        LEASES = leases;
        RESERVES = reserves;
    }

    /// @notice Anyone may send a balance. Money that is missing, in a budget, in the edge's balance or
    /// under an agent's cap, never makes it fail: it moves as much as there is, and can be sent again.
    function redeem(
        Sides calldata sides,
        Balance calldata balance,
        Part calldata part,
        bytes calldata byProvider,
        bytes calldata byEdge
    ) external {
        require(
            balance.lease == Messages.id(sides) && sides.provider != sides.edge
                && balance.lastSlot * SLOT_SECONDS <= block.timestamp + MAX_TERM,
            BadBalance()
        );
        bytes32 signed = Messages.hash(balance, _hash(part));
        uint256 allowance =
            _checkSigner(sides.provider, sides.providerAgent, balance.slot, signed, byProvider);
        uint256 room = _checkSigner(sides.edge, sides.edgeAgent, balance.slot, signed, byEdge);

        bool keep = LEASES.update(sides, balance, Math.min(room, VAULT.balanceOf(sides.edge)));
        bool last = balance.closing && part.earlier.length + part.later.length == 0
            && LEASES.leases(balance.lease).openPacts == 0;
        bool forgotten = RESERVES.settle(
            sides,
            Messages.reserveKey(balance.lease, balance.number),
            balance.slot,
            part.lines,
            allowance,
            keep,
            last
        );
        if (!balance.closing || part.later.length > 0) return;
        // A payment that was not stored must never be made again, so the lease has to go.
        require(LEASES.finish(sides) || !forgotten, BadBalance());
    }

    /// @notice Ends a lease with the next slot. Either wallet may, or any of its agents.
    function end(Sides calldata sides) external {
        require(_actsFor(sides.provider) || _actsFor(sides.edge), NotASide(msg.sender));
        LEASES.end(sides);
    }

    /// @notice Frees the bond of a lease that has expired, and its reserves of the orders in `lines`.
    /// @param lines Only their orders count. The rest must be zero.
    function close(Sides calldata sides, Line[] calldata lines) external {
        bytes32 id = Messages.id(sides);
        Leases.Lease memory lease = LEASES.leases(id);
        require(_pastRegistration(lease.lastSlot), TooEarly());
        for (uint256 i = 0; i < lines.length; ++i) {
            require((lines[i].rent | lines[i].fees) == 0, BadBalance());
        }
        RESERVES.settle(sides, Messages.reserveKey(id, lease.number), 0, lines, 0, false, false);
        LEASES.finish(sides);
    }

    /// @notice Takes back a provider's signature on a holding whose slot is over, and which is neither
    /// registered nor under a lease. An edge that never committed could otherwise register it late, and
    /// fetch the content only to prove it. A holding that is registered already is not touched.
    function cancel(Pact calldata holding, bytes calldata cancellation) external {
        require(holding.kind == Kind.Holding, NotAHolding());
        require(holding.slot < _currentSlot(), TooEarly());
        bytes32 id = Messages.id(holding);
        NOTARY.check(holding.providerAgent, Messages.cancellation(id), cancellation);
        Sides memory sides = Sides(holding.provider, holding.providerAgent, holding.edge, holding.edgeAgent);
        LEASES.cancel(Messages.id(sides), id, holding.slot);
    }

    /// @return allowance What the agent may still lock. A revoked one may lock nothing once its last
    /// pacts could no longer be registered.
    function _checkSigner(
        address wallet,
        address agent,
        uint40 slot,
        bytes32 signed,
        bytes calldata signature
    ) private view returns (uint256 allowance) {
        REGISTRY.checkAgent(wallet, agent, slot);
        NOTARY.check(agent, signed, signature);
        if (agent == wallet) return type(uint128).max;
        (uint96 cap, uint96 spent, uint40 lastSlot,) = REGISTRY.agents(wallet, agent);
        return _pastRegistration(lastSlot) ? 0 : cap - spent;
    }

    function _actsFor(address wallet) private view returns (bool) {
        (,, uint40 lastSlot,) = REGISTRY.agents(wallet, msg.sender);
        return msg.sender == wallet || lastSlot == type(uint40).max;
    }

    function _hash(Part calldata part) private pure returns (bytes32) {
        bytes32[] memory hashes = new bytes32[](part.lines.length);
        for (uint256 i = 0; i < hashes.length; ++i) {
            hashes[i] = Messages.hash(part.lines[i]);
        }
        return keccak256(abi.encodePacked(part.earlier, hashes, part.later));
    }
}
