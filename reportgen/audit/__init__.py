"""The audit trail: verifying, comparing and signing reports and records."""
