// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

/// @notice As much of an ERC-20 as the vault uses, with switches for the ways real ones misbehave.
contract Token {
    mapping(address owner => uint256) public balanceOf;
    mapping(address owner => mapping(address spender => uint256)) public allowance;

    bool private _refuses;
    uint256 private _fee;

    error ApprovalLeftOver();

    function misbehave(bool refuses, uint256 fee) external {
        (_refuses, _fee) = (refuses, fee);
    }

    function mint(address to, uint256 amount) external {
        balanceOf[to] += amount;
    }

    function approve(address spender, uint256 amount) external {
        // As USDT does.
        if (amount != 0 && allowance[msg.sender][spender] != 0) revert ApprovalLeftOver();
        allowance[msg.sender][spender] = amount;
    }

    function transfer(address to, uint256 amount) external returns (bool) {
        return _move(msg.sender, to, amount);
    }

    function transferFrom(address from, address to, uint256 amount) external returns (bool) {
        allowance[from][msg.sender] -= amount;
        return _move(from, to, amount);
    }

    function _move(address from, address to, uint256 amount) private returns (bool) {
        if (_refuses) return false;
        balanceOf[from] -= amount;
        balanceOf[to] += amount - _fee;
        return true;
    }
}
