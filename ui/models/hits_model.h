#pragma once

#include "models/rows_model.h"
#include "result/result.h"

namespace whorl::ui {

/// A result's hits, each with its homologues beneath it.
class HitsModel : public QAbstractItemModel {
    Q_OBJECT

public:
    explicit HitsModel(QObject* parent);

    void setResult(std::shared_ptr<const Result> result);
    void setQValue(std::optional<double> qValue);
    /// Null for an invalid index.
    [[nodiscard]] const Hit* hitAt(const QModelIndex& index) const;
    [[nodiscard]] QModelIndex indexOf(const Hit* hit) const;

    [[nodiscard]] QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    [[nodiscard]] QModelIndex parent(const QModelIndex& child) const override;
    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    std::vector<Column> m_columns;
    std::shared_ptr<const Result> m_result = std::make_shared<Result>();
    std::optional<double> m_qValue;
    /// Made when a row is first shown.
    mutable QHash<const Hit*, Row> m_rows;
};

} // namespace whorl::ui
