"""The reviewer's workbook."""
