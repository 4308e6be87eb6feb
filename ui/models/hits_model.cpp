#include "models/hits_model.h"

#include "models/result_rows.h"
#include "widgets/controls.h"
#include "wording/wording.h"

#include <QFont>

namespace whorl::ui {

HitsModel::HitsModel(QObject* parent) : QAbstractItemModel(parent), m_columns(hitColumns()) {}

void HitsModel::setResult(std::shared_ptr<const Result> result) {
    if (result == m_result)
        return;
    beginResetModel();
    m_result = std::move(result);
    m_rows.clear();
    endResetModel();
}

void HitsModel::setQValue(std::optional<double> qValue) {
    if (std::exchange(m_qValue, qValue) == qValue || rowCount() == 0)
        return;
    m_rows.clear();
    emit dataChanged(index(0, HitStatus), index(rowCount() - 1, HitStatus));
}

// An index's id is its parent's row counted from 1, and 0 at the top level.
const Hit* HitsModel::hitAt(const QModelIndex& index) const {
    if (!index.isValid())
        return nullptr;
    const std::vector<Hit>& siblings =
        index.internalId() == 0 ? m_result->hits : m_result->hits[index.internalId() - 1].homologues;
    return &siblings[static_cast<std::size_t>(index.row())];
}

QModelIndex HitsModel::indexOf(const Hit* hit) const {
    for (int row = 0; row < rowCount(); ++row) {
        const QModelIndex lead = index(row, 0);
        if (hitAt(lead) == hit)
            return lead;
        for (int member = 0; member < rowCount(lead); ++member) {
            if (hitAt(index(member, 0, lead)) == hit)
                return index(member, 0, lead);
        }
    }
    return {};
}

QModelIndex HitsModel::index(int row, int column, const QModelIndex& parent) const {
    return hasIndex(row, column, parent) ? createIndex(row, column, static_cast<quintptr>(parent.row()) + 1)
                                         : QModelIndex();
}

QModelIndex HitsModel::parent(const QModelIndex& child) const {
    return child.internalId() == 0 ? QModelIndex() : index(static_cast<int>(child.internalId()) - 1, 0);
}

int HitsModel::rowCount(const QModelIndex& parent) const {
    if (parent.column() > 0)
        return 0;
    return static_cast<int>(parent.isValid() ? hitAt(parent)->homologues.size() : m_result->hits.size());
}

int HitsModel::columnCount(const QModelIndex& /*parent*/) const {
    return static_cast<int>(m_columns.size());
}

QVariant HitsModel::data(const QModelIndex& index, int role) const {
    const Hit* hit = hitAt(index);
    if (!hit)
        return {};
    if (!m_rows.contains(hit))
        m_rows.insert(hit, hitRow(*m_result, {hit, hitAt(index.parent())}, m_qValue));
    const Row& row = m_rows[hit];
    if (role == Qt::DecorationRole && index.column() == HitProtein)
        return row.icon;
    if (role == Qt::ToolTipRole && index.column() == HitProtein)
        return plainToolTip(titleAndOrganism(hit->protein) + u'\n' + row.cells[HitStatus].text);
    if (role == Qt::FontRole && hit->component > 0 && index.column() == HitProtein) {
        QFont bold;
        bold.setBold(true);
        return bold;
    }
    return cellDataOf(row, m_columns[static_cast<std::size_t>(index.column())], index.column(), role);
}

QVariant HitsModel::headerData(int section, Qt::Orientation orientation, int role) const {
    return headerDataOf(m_columns, section, orientation, role);
}

} // namespace whorl::ui
